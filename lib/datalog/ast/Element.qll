/** Programs, and the root of the class hierarchy. */

import datalog

/** A file that no other includes, with all that it includes. */
class Program extends @program {
  /** Gets the main file. */
  File getFile() { programs(this, result) }

  /** Holds if no part of the text was lost to a syntax error. */
  predicate isComplete() { not incomplete_programs(this) }

  /** Gets the path of the main file. */
  string toString() { result = this.getFile().getRelativePath() }
}

/**
 * A part of a program. What a component holds is an element for each instance, and what a file
 * holds is one for each program that includes the file.
 */
class Element extends @node {
  /** Gets the program that this belongs to. */
  Program getProgram() { nodes(this, result, _, _) }

  /** Gets the place in the source. The primitive types have none. */
  Location getLocation() { result = this }

  /** Gets the file that holds this. */
  File getFile() { locations(this, result, _, _, _, _) }

  /** Gets the element that directly holds this one. */
  Element getParent() { parents(this, result, _) }

  /** Gets this element's position in its parent. */
  int getIndex() { parents(this, _, result) }

  /** Gets the child at `index`, as `datalog.schema` lists them. */
  Element getChild(int index) { parents(result, this, index) }

  /** Gets a child. */
  Element getAChild() { parents(result, this, _) }

  /** Gets a number that is unique in the program, and grows along the text of each clause. */
  int getOrder() { nodes(this, _, result, _) }

  /** Gets the element's name, operator or value. */
  string toString() { nodes(this, _, _, result) }
}

/** A type, a branch, an attribute, a relation or a variable. */
class Declaration extends Element {
  Declaration() {
    this instanceof @type or
    this instanceof @branch or
    this instanceof @attribute or
    this instanceof @any_relation or
    this instanceof @variable_declaration
  }

  /** Gets the name with the path of its instance, such as `graph.edge`. */
  string getQualifiedName() { nodes(this, _, _, result) }

  /** Gets the name as it is declared, such as `edge`. */
  string getName() { result = this.getQualifiedName().regexpCapture("(?:.*\\.)?([^.]*)", 1) }

  /** Gets the declaration that has this name already, and to which its uses refer. */
  Declaration getEarlierDeclaration() { targets(this, result) }
}

/** An atom, a use of a branch, or a call of a functor or an operator. */
class Application extends Element {
  Application() { this instanceof @atom or this instanceof @construction or this instanceof @call }

  /** Gets the name as it is written. */
  string getName() { nodes(this, _, _, result) }

  /** Gets the argument at `index`, counting from 0. */
  Expr getArgument(int index) { result = this.getChild(index) }

  /** Gets an argument. */
  Expr getAnArgument() { result = this.getAChild() }

  /** Gets the number of arguments. */
  int getNumArguments() { result = count(this.getAChild()) }
}
