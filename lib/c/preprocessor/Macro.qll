/** Macros and their expansions. */

import c

/** A `#define` in active code. */
class Macro extends Element, @macro {
  /** Gets the name. */
  string getName() { macros(this, result, _, _) }

  /** Holds if the name is `name`. */
  predicate hasName(string name) { name = this.getName() }

  /** Gets the name with any parameters, such as `MAX(a, b)`. */
  string getHead() { macros(this, _, result, _) }

  /** Gets the replacement text. */
  string getBody() { macros(this, _, _, result) }

  /** Gets an invocation. */
  MacroInvocation getAnInvocation() { macro_invocations(result, this) }

  override string toString() {
    result = ("#define " + this.getHead() + " " + this.getBody()).trim()
  }
}

/** One expansion of a macro outside a directive, located at the text that the user wrote. */
class MacroInvocation extends Element, @macro_invocation {
  /** Gets the macro. */
  Macro getMacro() { macro_invocations(this, result) }

  /** Gets the macro's name. */
  string getMacroName() { result = this.getMacro().getName() }

  /** Gets the invocation whose macro spelled this one. */
  MacroInvocation getParentInvocation() { invocation_parents(this, result) }

  /** Gets the invocation that the user wrote, which is this one or led to it. */
  MacroInvocation getOutermostMacroAccess() {
    result = this.getParentInvocation*() and not exists(result.getParentInvocation())
  }

  /** Gets a node that this macro, or one that it invokes, spelled. */
  AstNode getAnExpandedElement() {
    macro_origins(result, any(MacroInvocation inner | inner.getParentInvocation*() = this))
  }

  /** Gets an outermost node of the expansion. */
  AstNode getAGeneratedElement() {
    result = this.getAnExpandedElement() and
    not result instanceof ImplicitCast and
    not result.getParent+() = this.getAnExpandedElement()
  }

  /** Gets an outermost expression of the expansion. */
  Expr getExpr() {
    result = this.getAGeneratedElement() or result = this.getStmt().(ExprStmt).getExpr()
  }

  /** Gets an outermost statement of the expansion. */
  Stmt getStmt() { result = this.getAGeneratedElement() }

  /** Gets a node of the expansion, whether the macro or an argument spelled it. */
  AstNode getAnAffectedElement() { result.getParent*() = this.getAnExpandedElement() }

  /** Gets the function that holds the expansion. */
  Function getEnclosingFunction() { result = this.getAnExpandedElement().getEnclosingFunction() }

  override string toString() { result = this.getMacro().getHead() }
}
