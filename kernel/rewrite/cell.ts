/**
 * Rewrites a cell to run. Top-level names become exports, which is how they reach later cells, and top-level
 * declarations and assignments report to `__cell`, which prints them.
 */
import type T from "typescript";
import { ts } from "../tslab";
import { boundNames, hasModifier, isNamedDeclaration } from "./names";
import { compoundOperator, unwrap } from "./operators";
import { Rewritten } from "./rewritten";
import { TracingRewriter } from "./tracing";

const { SyntaxKind: K } = ts;

/**
 * Most cells are straight lines of declarations with no types in them. Those skip the compiler, which would take
 * longer than all the rest of running them.
 */
function isStraightLine(file: T.SourceFile): boolean {
  const special = (node: T.Node): boolean =>
    ts.isTypeNode(node) ||
    ts.isFunctionLike(node) ||
    ts.isClassLike(node) ||
    ts.isNonNullExpression(node) ||
    ts.isModifier(node) ||
    node.kind === K.ImportKeyword ||
    (ts.isVariableDeclaration(node) && (!ts.isIdentifier(node.name) || node.exclamationToken !== undefined)) ||
    Boolean(ts.forEachChild(node, special));
  return file.statements.every(
    (each) => (ts.isVariableStatement(each) || ts.isExpressionStatement(each)) && !special(each),
  );
}

class CellRewriter extends TracingRewriter {
  cell(inherited: readonly string[]): void {
    this.out.plain = isStraightLine(this.file);
    if (this.out.plain) this.out.put("with (exports) {\n");
    else if (inherited.length) this.out.put(`export declare let ${inherited.join(", ")};\n`);
    const { statements } = this.file;
    for (const statement of statements) if (ts.isImportDeclaration(statement)) this.importStatement(statement);
    for (const statement of statements) {
      const named = ts.isFunctionDeclaration(statement) || ts.isClassDeclaration(statement);
      if (named && statement.name) this.reads(statement.name.text, statement);
    }
    for (const statement of statements) {
      if (!ts.isImportDeclaration(statement)) this.statement(statement, statement === statements.at(-1));
    }
    this.out.put(this.out.plain ? "}\n" : "export {};\n");
  }

  /** Says which names a statement mentions, and which variable takes its value. */
  private begin(node: T.Node, mentions = "[]", target?: T.Node): void {
    const name = target && ts.isIdentifier(target) ? `, ${JSON.stringify(target.text)}` : "";
    this.out.put(`__cell.at(${this.start(node)}, ${mentions}${name});\n`, this.start(node));
  }

  private reads(name: string, body: T.Node): void {
    this.out.put(`__cell.reads(${JSON.stringify(name)}, ${this.scopes.mentions(body)});\n`, this.start(body));
  }

  /** The comment that ends the line, after the node or after the opening bracket of a call that spans lines. */
  private comment(node: T.Node): string {
    const after = /^[ \t]*[;,]?[ \t]*(?:\/\/(.*)|\/\*(.*?)\*\/)/.exec(this.out.source.slice(node.end));
    const opening = /^[^\n"'`]*[({[][ \t]*\/\/(.*)/.exec(node.getText(this.file));
    return JSON.stringify((after?.[1] ?? after?.[2] ?? opening?.[1] ?? "").trim());
  }

  private importStatement(node: T.ImportDeclaration): void {
    const clause = node.importClause;
    if (clause?.isTypeOnly) return;
    const specifier = node.moduleSpecifier.getText(this.file);
    const bindings = clause?.namedBindings;
    const pairs: [from: string, as: string][] = clause?.name ? [["default", clause.name.text]] : [];
    if (bindings && ts.isNamespaceImport(bindings)) pairs.push(["*", bindings.name.text]);
    else
      for (const { isTypeOnly, propertyName, name } of bindings?.elements ?? [])
        if (!isTypeOnly) pairs.push([(propertyName ?? name).text, name.text]);
    this.begin(node);
    if (pairs.length) this.out.put(`export declare let ${pairs.map(([, name]) => name).join(", ")};\n`);
    this.out.put(`__cell.imported(require(${specifier}), ${specifier}, ${JSON.stringify(pairs)});\n`, this.start(node));
  }

  private statement(node: T.Statement, last: boolean): void {
    if (hasModifier(node, K.DeclareKeyword) || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node))
      return;
    if (!ts.isFunctionDeclaration(node) && !ts.isVariableStatement(node)) this.begin(node, this.scopes.mentions(node));
    if (ts.isVariableStatement(node)) {
      for (const declaration of node.declarationList.declarations) {
        this.begin(node, declaration.initializer && this.scopes.mentions(declaration.initializer), declaration.name);
        this.declaration(declaration);
      }
    } else if (ts.isExpressionStatement(node)) {
      this.expression(node, last);
    } else {
      const exportable = isNamedDeclaration(node) || ts.isImportEqualsDeclaration(node);
      if (exportable && !hasModifier(node, K.ExportKeyword)) this.out.put("export ", this.start(node));
      this.visit(node);
    }
    this.out.put(";\n");
  }

  private declaration(node: T.VariableDeclaration): void {
    const { name, initializer } = node;
    const at = this.start(node);
    this.out.put(this.out.plain ? "exports." : "export let ", at);
    this.visit(name);
    if (initializer) this.out.put(" = ", at);
    if (!initializer) this.out.put(` = __cell.expect(${JSON.stringify(boundNames(name)[0])})`);
    else if (ts.isFunctionLike(unwrap(initializer)) || ts.isClassExpression(unwrap(initializer))) {
      this.visit(initializer);
      this.out.put(";\n");
      this.reads(boundNames(name)[0] ?? "", initializer);
    } else if (ts.isIdentifier(name)) this.define(name, this.comment(node), () => this.trace(initializer));
    else {
      this.out.put("__cell.unpack(", at);
      this.trace(initializer);
      this.out.put(`);\n__cell.unpacked(${JSON.stringify(boundNames(name))}, ${this.comment(node)})`, at);
    }
    this.out.put(";\n");
  }

  private define(name: T.Identifier, comment: string, value: () => void): void {
    const at = this.start(name);
    this.out.put(`__cell.define(${JSON.stringify(name.text)}, ${comment},`, at);
    value();
    this.out.put(")", at);
  }

  private expression(statement: T.ExpressionStatement, last: boolean): void {
    const node = unwrap(statement.expression);
    const operator = ts.isBinaryExpression(node) ? compoundOperator(node) : undefined;
    if (
      ts.isBinaryExpression(node) &&
      ts.isIdentifier(node.left) &&
      (operator || node.operatorToken.kind === K.EqualsToken)
    ) {
      const { left, right } = node;
      this.visit(left);
      this.out.put(" = ");
      return this.define(left, this.comment(statement), () => {
        if (operator) this.emit("binary", this.start(node.operatorToken), [`"${operator}"`, left, right, '""']);
        else this.trace(right);
      });
    }
    const changes =
      (ts.isBinaryExpression(node) &&
        node.operatorToken.kind >= K.FirstAssignment &&
        node.operatorToken.kind <= K.LastAssignment) ||
      ts.isPostfixUnaryExpression(node);
    this.out.put(`__cell.evaluated(${last && !changes}, ${this.comment(statement)},`, this.start(node));
    this.trace(node);
    this.out.put(")");
  }
}

/** `inherited` lists the names of earlier cells that this one mentions. */
export function rewriteCell(file: T.SourceFile, inherited: readonly string[]): Rewritten {
  const out = new Rewritten(file.text);
  new CellRewriter(file, out, "run").cell(inherited);
  return out;
}

/** One of the engineer's own files, whose operators work as a cell's do but which prints nothing unasked. */
export function rewriteModule(file: T.SourceFile): Rewritten {
  const out = new Rewritten(file.text);
  new TracingRewriter(file, out, "run").all();
  return out;
}
