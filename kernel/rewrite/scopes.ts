/** Which identifiers of a cell stand for its top-level names, and which for a parameter or a block's own variable. */
import type T from "typescript";
import { ts } from "../tslab";
import { boundNames } from "./names";

function namesBoundBy(node: T.Node): string[] {
  const variables = (list: T.Node | undefined): string[] =>
    list && ts.isVariableDeclarationList(list) ? list.declarations.flatMap(({ name }) => boundNames(name)) : [];
  if (ts.isFunctionLike(node)) return node.parameters.flatMap(({ name }) => boundNames(name));
  if (ts.isForStatement(node) || ts.isForOfStatement(node) || ts.isForInStatement(node))
    return variables(node.initializer);
  if (ts.isCatchClause(node)) return node.variableDeclaration ? boundNames(node.variableDeclaration.name) : [];
  const statements = ts.isBlock(node)
    ? node.statements
    : ts.isCaseBlock(node)
      ? node.clauses.flatMap((each) => [...each.statements])
      : [];
  return statements.flatMap((each) => {
    if (ts.isVariableStatement(each)) return variables(each.declarationList);
    return (ts.isFunctionDeclaration(each) || ts.isClassDeclaration(each)) && each.name ? [each.name.text] : [];
  });
}

function eachChild(node: T.Node, visit: (child: T.Node) => void): void {
  if (ts.isTypeNode(node)) return;
  if (ts.isPropertyAccessExpression(node)) visit(node.expression);
  else if (ts.isPropertyAssignment(node) && !ts.isComputedPropertyName(node.name)) visit(node.initializer);
  else ts.forEachChild(node, visit);
}

/** Stands in a list of names for any local one, whose value rests on the statement that is running. */
export const LOCAL = "";

export class Scopes {
  private readonly locals = new Set<T.Node>();

  constructor(file: T.SourceFile) {
    const walk = (node: T.Node, bound: readonly string[]): void => {
      if (ts.isIdentifier(node)) {
        if (bound.includes(node.text)) this.locals.add(node);
        return;
      }
      const own = namesBoundBy(node);
      const inner = own.length ? [...bound, ...own] : bound;
      eachChild(node, (child) => walk(child, inner));
    };
    walk(file, []);
  }

  isLocal(node: T.Identifier): boolean {
    return this.locals.has(node);
  }

  /** The top-level names in a node, as source text for a list. */
  mentions(root: T.Node): string {
    const found = new Set<string>();
    const walk = (node: T.Node): void => {
      if (ts.isIdentifier(node)) found.add(this.locals.has(node) ? LOCAL : node.text);
      else eachChild(node, walk);
    };
    walk(root);
    return JSON.stringify([...found]);
  }
}
