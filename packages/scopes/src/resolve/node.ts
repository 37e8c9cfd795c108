/** What a caller must hand over: a node of Babel's AST or of ESTree. */
export interface AnyNode {
  readonly type: string;
  readonly start?: number | null;
  readonly end?: number | null;
}

export type Child = Node | null | undefined;

/**
 * A node of either dialect, with the fields of all node types in one shape. The union of three parsers'
 * exact types would need a cast at every step; instead, code reads a field only once `type` says it is there.
 */
export interface Node {
  readonly type: string;
  /** Offsets in the source. Nodes made by a Babel plugin have none. */
  readonly start: number;
  readonly end: number;

  readonly name: string;
  readonly kind: string;
  readonly operator: string;
  readonly sourceType: string;
  readonly directive?: string;
  readonly importKind?: string | null;
  readonly exportKind?: string | null;

  readonly accessibility?: 'public' | 'protected' | 'private' | null;

  readonly abstract?: boolean;
  readonly override?: boolean;
  readonly readonly?: boolean;
  readonly computed?: boolean;
  readonly declare?: boolean;
  readonly global?: boolean;
  readonly asserts?: boolean;
  readonly async?: boolean;
  readonly generator?: boolean;
  readonly isExport?: boolean;
  readonly method?: boolean;
  readonly optional?: boolean;
  readonly shorthand?: boolean;
  readonly static?: boolean;

  readonly alternate: Child;
  readonly argument: Node;
  readonly block: Node;
  readonly body: Node;
  readonly bound: Child;
  readonly callee: Node;
  readonly checkType: Node;
  readonly closingElement: Child;
  readonly consequent: Node;
  readonly constraint: Child;
  readonly declaration: Child;
  readonly default: Child;
  readonly discriminant: Node;
  readonly elementType: Node;
  readonly exported: Node;
  readonly expression: Node;
  readonly exprName: Node;
  readonly extendsType: Node;
  readonly falseType: Node;
  readonly id: Child;
  readonly imported: Node;
  readonly indexType: Node;
  readonly init: Child;
  readonly initializer: Child;
  readonly key: Node;
  readonly left: Node;
  readonly literal: Node;
  readonly local: Node;
  readonly meta: Node;
  readonly moduleReference: Node;
  readonly namespace: Child;
  readonly nameType: Child;
  readonly object: Node;
  readonly objectType: Node;
  readonly openingElement: Node;
  readonly options: Child;
  readonly param: Child;
  readonly parameter: Node;
  readonly parameterName: Node;
  readonly predicate: Child;
  readonly property: Node;
  readonly qualification: Node;
  readonly qualifier: Child;
  readonly rest: Child;
  readonly returnType: Child;
  readonly right: Node;
  readonly source: Child;
  readonly superClass: Child;
  readonly superTypeArguments: Child;
  readonly superTypeParameters: Child;
  readonly tag: Node;
  readonly test: Child;
  readonly trueType: Node;
  readonly typeAnnotation: Child;
  readonly typeArguments: Child;
  readonly typeName: Node;
  readonly typeParameter: Node;
  readonly typeParameters: Child;
  readonly update: Child;
  readonly value: Child;

  readonly arguments: readonly Node[];
  readonly attributes: readonly Node[];
  readonly cases: readonly Node[];
  readonly children: readonly Node[];
  readonly declarations: readonly Node[];
  readonly decorators?: readonly Node[] | null;
  readonly directives?: readonly Node[];
  readonly elements: readonly Child[];
  readonly expressions: readonly Node[];
  readonly extends?: readonly Node[] | null;
  readonly implements?: readonly Node[] | null;
  readonly members?: readonly Node[];
  readonly parameters?: readonly Node[];
  readonly params: readonly Node[];
  readonly properties: readonly Node[];
  readonly quasis: readonly Node[];
  readonly specifiers: readonly Node[];
}

/** A comment of either dialect. `value` is the text between the delimiters. */
export interface Comment {
  readonly type: string;
  readonly value: string;
  readonly start: number;
  readonly end: number;
}
