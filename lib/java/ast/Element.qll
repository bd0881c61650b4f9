/** The roots of the class hierarchy. */

import java

/** Anything that a query can select. */
class Top extends @locatable {
  /** Gets the place in the source. Library elements have none. */
  Location getLocation() { result = this }

  /** Gets the file that holds this. */
  File getFile() { locations(this, result, _, _, _, _) }

  /** Holds if this is in a scanned file, and not in a library. */
  predicate fromSource() { locations(this, _, _, _, _, _) or compilation_units(_, this, _) }

  /** Holds if this is not written in the source, but implied by the language or by Lombok. */
  predicate isCompilerGenerated() { generated(this) }

  /** Gets a short description. */
  string toString() { names(this, result) }
}

/** Something with a name: a package, file, module, type, callable or variable. */
class Element extends Top, @element {
  /** Gets the simple name. */
  string getName() { names(this, result) }

  /** Holds if the simple name is `name`. */
  predicate hasName(string name) { name = this.getName() }

  /** Gets the Java file that declares this element. */
  CompilationUnit getCompilationUnit() { result = this.getFile() }

  /** Gets the Javadoc comment before the declaration. */
  Javadoc getJavadoc() { documented_elements(result, this) }

  /** Gets this element if it has Javadoc, so that `getDoc().getJavadoc()` can be written. */
  Documentable getDoc() { result = this }

  /** Gets the number of lines from the declaration's first to its last. */
  int getTotalNumberOfLines() {
    exists(int first, int last | declaration_lines(this, first, last) | result = last - first + 1)
    or
    compilation_units(this, _, result)
  }

  /** Holds if this element directly contains `child`. */
  predicate hasChildElement(Element child) {
    declaring_types(child, this)
    or
    enclosing_types(child, this)
    or
    child.(LocalScopeVariable).getCallable() = this
    or
    child.(TopLevelType).getFile() = this
    or
    compilation_units(child, this, _)
  }

  /** Holds if this element contains `element`, at any depth. */
  predicate contains(Element element) { this.hasChildElement+(element) }
}

/** A type, callable or variable, which may have modifiers. Implied ones count as written. */
class Modifiable extends Annotatable {
  Modifiable() { this instanceof @modifiable or this instanceof @ref_type }

  /** Gets the keyword of a modifier, such as `static`. */
  string getAModifierName() {
    modifiers(this, result) or modifiers(this.(ParameterizedType).getGenericType(), result)
  }

  /** Holds if this has the modifier `keyword`. */
  predicate hasModifier(string keyword) { keyword = this.getAModifierName() }

  /** Holds if this has no modifier. */
  predicate hasNoModifier() { not this.hasModifier(_) }

  /** Holds if this is `public`. */
  predicate isPublic() { this.hasModifier("public") }

  /** Holds if this is `protected`. */
  predicate isProtected() { this.hasModifier("protected") }

  /** Holds if this is `private`. */
  predicate isPrivate() { this.hasModifier("private") }

  /** Holds if this is `static`. */
  predicate isStatic() { this.hasModifier("static") }

  /** Holds if this is `final`. */
  predicate isFinal() { this.hasModifier("final") }

  /** Holds if this is `abstract`. */
  predicate isAbstract() { this.hasModifier("abstract") }

  /** Holds if this is `default`. */
  predicate isDefault() { this.hasModifier("default") }

  /** Holds if this is `native`. */
  predicate isNative() { this.hasModifier("native") }

  /** Holds if this is `synchronized`. */
  predicate isSynchronized() { this.hasModifier("synchronized") }

  /** Holds if this is `volatile`. */
  predicate isVolatile() { this.hasModifier("volatile") }

  /** Holds if this is `transient`. */
  predicate isTransient() { this.hasModifier("transient") }

  /** Holds if this is `strictfp`. */
  predicate isStrictfp() { this.hasModifier("strictfp") }

  /** Holds if this is `sealed`. */
  predicate isSealed() { this.hasModifier("sealed") }

  /** Holds if this is not `public`, `protected` or `private`. */
  predicate isPackageProtected() { not this.hasModifier(["public", "protected", "private"]) }
}

/** A statement, an expression, or a declaration that has one as a child. */
class ExprParent extends Top, @parent { }

/** A statement or an expression. */
class AstNode extends ExprParent, @node {
  /** Gets the node or declaration that directly holds this node. */
  ExprParent getParent() { children(this, result, _) }

  /** Gets this node's position in its parent, as `java.schema` lists them. */
  int getIndex() { children(this, _, result) }

  /** Holds if this node is at `index` in `parent`. */
  predicate isNthChildOf(ExprParent parent, int index) { children(this, parent, index) }

  /** Gets the child at `index`. The body of a lambda belongs to its method, and is not a child. */
  AstNode getChildNode(int index) { children(result, this, index) }

  /** Gets a child. */
  AstNode getAChildNode() { children(result, this, _) }

  /** Gets a node of the control-flow graph at which this runs. Code in `finally` has two. */
  ControlFlowNode getControlFlowNode() { result.getAstNode() = this }

  /** Gets a basic block in which this runs. Unreachable code has none. */
  BasicBlock getBasicBlock() { result = this.getControlFlowNode().getBasicBlock() }

  /** Gets the innermost method, constructor, initialiser or lambda method around this node. */
  Callable getEnclosingCallable() { enclosing_callables(this, result) }

  /** Gets the Java file that holds this node. */
  CompilationUnit getCompilationUnit() { result = this.getFile() }
}
