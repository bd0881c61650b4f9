/** What has a name, and the places that declare it. */

import c

/**
 * A function, variable, field, enum constant or named type. All its declarations are one entity.
 */
class Declaration extends Element, @declaration {
  /** Gets the name. */
  string getName() {
    functions(this, result, _) or
    variables(this, result, _) or
    enum_constants(this, _, _, result) or
    type_names(this, result)
  }

  /** Holds if the name is `name`. */
  predicate hasName(string name) { name = this.getName() }

  /** Gets the name, after that of its struct or union if this is a field. */
  string getQualifiedName() {
    if exists(this.(Field).getDeclaringType())
    then result = this.(Field).getDeclaringType().getName() + "::" + this.getName()
    else result = this.getName()
  }

  /** Holds if this is a function, a global variable or a type. */
  predicate isTopLevel() {
    this instanceof Function or this instanceof GlobalVariable or this instanceof UserType
  }

  /** Holds if this is a function, global variable or type named `name`. */
  predicate hasGlobalName(string name) { this.hasName(name) and this.isTopLevel() }

  /** Holds as `hasGlobalName` does, since C has no namespaces. */
  predicate hasGlobalOrStdName(string name) { this.hasGlobalName(name) }

  /** Holds if this is declared with `keyword`, such as `static` or `inline`. */
  predicate hasSpecifier(string keyword) { specifiers(this, keyword) }

  /** Holds if this is declared `static`. */
  predicate isStatic() { this.hasSpecifier("static") }

  /** Holds if the scanned code defines this. */
  predicate hasDefinition() {
    definitions(this) or
    this instanceof LocalVariable or
    fields(this, _, _) or
    this instanceof EnumConstant or
    this instanceof TypedefType or
    this.(Parameter).getFunction().hasDefinition()
  }

  /** Gets a declarator of this function or variable. */
  DeclarationEntry getADeclarationEntry() { declaration_entries(result, this) }

  /** Gets a declarator that defines this function or variable. */
  DeclarationEntry getDefinition() {
    result = this.getADeclarationEntry() and result.isDefinition()
  }

  /** Gets an attribute from any of the declarations. */
  Attribute getAnAttribute() { attributes(result, this, _) }

  override string toString() { result = this.getName() }
}

/** One declarator of a function, a global variable or a local variable. */
class DeclarationEntry extends Element, @declaration_entry {
  /** Gets what it declares. */
  Declaration getDeclaration() { declaration_entries(this, result) }

  /** Gets the declared name. */
  string getName() { result = this.getDeclaration().getName() }

  /** Holds if this is a definition, even a tentative one. */
  predicate isDefinition() { definitions(this) }

  override string toString() {
    if this.isDefinition()
    then result = "definition of " + this.getName()
    else result = "declaration of " + this.getName()
  }
}

/** A prototype, or the head of a function's definition. */
class FunctionDeclarationEntry extends DeclarationEntry, @function_entry {
  /** Gets the function. */
  Function getFunction() { declaration_entries(this, result) }
}

/** The declarator of a variable. */
class VariableDeclarationEntry extends DeclarationEntry, @variable_entry {
  /** Gets the variable. */
  Variable getVariable() { declaration_entries(this, result) }
}

/** The declarator of a local variable: the node at which the variable comes to life. */
class LocalDeclarationEntry extends VariableDeclarationEntry, AstNode, @local_entry {
  /** Gets a length of an array whose size is not constant, counting from the outermost. */
  Expr getDimension(int index) { parents(result, this, index) }
}
