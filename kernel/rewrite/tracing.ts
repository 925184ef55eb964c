/** Rewrites an expression into calls on `__t` that compute its value and keep its trace, in one pass. */
import type T from "typescript";
import { ts } from "../tslab";
import { OPERATOR_METHODS, OperatorRewriter, operatorText, unwrap } from "./operators";
import { Scopes } from "./scopes";

const { SyntaxKind: K } = ts;
const LONGEST_TEXT = 48;

function suspends(node: T.Node): boolean {
  if (ts.isAwaitExpression(node) || ts.isYieldExpression(node)) return true;
  return !ts.isFunctionLike(node) && Boolean(ts.forEachChild(node, suspends));
}

export class TracingRewriter extends OperatorRewriter {
  protected readonly scopes = new Scopes(this.file);

  /** A check prints the working of its sides wherever it stands, in a loop or a function too. */
  override visit(node: T.Node): void {
    if (
      ts.isCallExpression(node) &&
      ts.isIdentifier(node.expression) &&
      node.expression.text === "check" &&
      !node.questionDotToken
    ) {
      this.trace(node);
      this.out.put(".value");
    } else super.visit(node);
  }

  private text(node: T.Node): string {
    const text = node.getText(this.file).replace(/\s+/g, " ");
    const short = text.length <= LONGEST_TEXT ? text : text.replace(/\(.*\)/, "(…)");
    return JSON.stringify(short.length <= LONGEST_TEXT ? short : `${short.slice(0, LONGEST_TEXT - 1)}…`);
  }

  /** Writes `__t.method(…)`. A string is written as it is, a node is traced, and a function writes its own part. */
  protected emit(method: string, anchor: number, parts: readonly (string | T.Expression | (() => void))[]): void {
    this.out.put(` __t.${method}(`, anchor);
    parts.forEach((part, index) => {
      if (index) this.out.put(", ", anchor);
      if (typeof part === "string") this.out.put(part, anchor);
      else if (typeof part === "function") part();
      else this.trace(part);
    });
    this.out.put(")", anchor);
  }

  private later(node: T.Expression): () => void {
    return () => {
      this.out.put("() =>");
      this.trace(node);
    };
  }

  private list(items: readonly T.Expression[]): () => void {
    return () => {
      this.out.put("[");
      for (const item of items) {
        if (ts.isSpreadElement(item)) {
          this.out.put("...");
          this.emit("spread", this.start(item), [item.expression]);
        } else this.trace(item);
        this.out.put(", ");
      }
      this.out.put("]");
    };
  }

  trace(wrapped: T.Expression): void {
    const node = unwrap(wrapped);
    const at = this.start(node);
    const plain = (part: T.Node) => (): void => super.visit(part);
    if (ts.isNumericLiteral(node)) return this.emit("literal", at, [plain(node)]);
    if (ts.isIdentifier(node))
      return this.emit(this.scopes.isLocal(node) ? "local" : "name", at, [JSON.stringify(node.text), plain(node)]);
    if (ts.isPrefixUnaryExpression(node) && node.operator === K.MinusToken)
      return this.emit("negate", at, [node.operand]);
    if (ts.isPrefixUnaryExpression(node) && node.operator === K.ExclamationToken)
      return this.emit("not", at, [node.operand]);
    if (ts.isBinaryExpression(node)) {
      const [operator, anchor] = [operatorText(node), this.start(node.operatorToken)];
      if (operator in OPERATOR_METHODS || /^[=!]==?$/.test(operator)) {
        return this.emit("binary", anchor, [`"${operator}"`, node.left, node.right, this.text(node)]);
      }
      if (["&&", "||", "??"].includes(operator) && !suspends(node.right)) {
        return this.emit("logic", anchor, [`"${operator}"`, node.left, this.later(node.right)]);
      }
    }
    if (ts.isConditionalExpression(node) && !suspends(node)) {
      return this.emit("branch", at, [node.condition, this.later(node.whenTrue), this.later(node.whenFalse)]);
    }
    if (ts.isArrayLiteralExpression(node) && !node.elements.some(ts.isOmittedExpression)) {
      return this.emit("list", at, [this.list(node.elements)]);
    }
    if (!(ts.isObjectLiteralExpression(node) && this.object(node)) && !this.access(node)) {
      this.emit("opaque", at, [this.text(node), plain(node), this.scopes.mentions(node)]);
    }
  }

  private access(node: T.Expression): boolean {
    const reachable = (part: T.Expression): part is T.PropertyAccessExpression | T.ElementAccessExpression =>
      (ts.isElementAccessExpression(part) || (ts.isPropertyAccessExpression(part) && ts.isIdentifier(part.name))) &&
      !ts.isOptionalChain(part) &&
      part.expression.kind !== K.SuperKeyword &&
      !ts.isMetaProperty(part.expression);
    const key = (part: T.PropertyAccessExpression | T.ElementAccessExpression): string | (() => void) =>
      ts.isPropertyAccessExpression(part)
        ? JSON.stringify(part.name.text)
        : (): void => this.visit(part.argumentExpression);
    if (reachable(node)) {
      this.emit("field", this.start(node), [node.expression, key(node), this.text(node)]);
      return true;
    }
    if (!ts.isCallExpression(node) || ts.isOptionalChain(node)) return false;
    const callee = unwrap(node.expression);
    if (reachable(callee)) {
      const anchor = this.start(ts.isPropertyAccessExpression(callee) ? callee.name : callee);
      this.emit("method", anchor, [callee.expression, key(callee), this.list(node.arguments), this.text(node)]);
      return true;
    }
    if (!ts.isIdentifier(callee) || callee.text === "eval") return false;
    this.emit("call", this.start(node), [
      (): void => this.visit(callee),
      this.list(node.arguments),
      this.text(node),
      this.scopes.mentions(callee),
    ]);
    return true;
  }

  /** Only plain data is traced; an object with methods or accessors is left to the language. */
  private object(node: T.ObjectLiteralExpression): boolean {
    const parts: (string | T.Expression)[] = [];
    for (const property of node.properties) {
      if (ts.isSpreadAssignment(property)) parts.push("null", property.expression);
      else if (ts.isShorthandPropertyAssignment(property))
        parts.push(JSON.stringify(property.name.text), property.name);
      else if (
        ts.isPropertyAssignment(property) &&
        (ts.isIdentifier(property.name) || ts.isStringLiteral(property.name))
      ) {
        if (property.name.text === "__proto__" || ts.isFunctionLike(property.initializer)) return false;
        parts.push(JSON.stringify(property.name.text), property.initializer);
      } else return false;
    }
    this.emit("object", this.start(node), parts);
    return true;
  }
}
