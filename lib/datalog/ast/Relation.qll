/** Relations, and the directives that name them. */

import datalog

/** A relation, declared or only used. */
class Relation extends Declaration, @any_relation {
  /** Holds if a `.decl` declares this. */
  predicate isDeclared() { this instanceof @relation }

  /** Holds if `.import` declares this, to describe the imported program. */
  predicate isGenerated() { this.getQualifiedName().matches("%#%") }

  /** Gets the declared column at `index`, counting from 0. */
  Attribute getColumn(int index) { result = this.getChild(index) }

  /**
   * Gets the number of columns. With no declaration, it is the number that most uses give, and of
   * those the first.
   */
  int getArity() {
    if this.isDeclared()
    then result = count(this.getAChild())
    else
      result =
        min(Atom use |
          use = this.getAnAtom()
        |
          use.getNumArguments() order by -usesWithArity(this, use.getNumArguments()), use.getOrder()
        )
  }

  /** Gets an atom of this relation, in a head or a body. */
  Atom getAnAtom() { result.getRelation() = this }

  /** Holds if `word`, such as `inline`, `eqrel` or `lattice`, follows the columns. */
  predicate hasQualifier(string word) { nodes(this.getAQualifier(), _, _, word) }

  /** Gets the name in `lattice join(…)`. */
  RelationAccess getJoinAccess() { result = this.getAQualifier().getAChild() }

  /** Holds if `.input` names this. */
  predicate isInput() { this = any(Directive one | one.getKind() = "input").getARelation() }

  /** Holds if `.output` or `.printsize` names this. */
  predicate isOutput() { this = any(Directive one | one.getKind() != "input").getARelation() }

  /** Gets the comment on the lines above the declaration, with its delimiters. */
  string getDocumentation() { documentation(this, result) }

  private Element getAQualifier() { result instanceof @qualifier and targets(result, this) }
}

private int usesWithArity(Relation relation, int arity) {
  not relation.isDeclared() and
  result = strictcount(Atom use | use = relation.getAnAtom() and use.getNumArguments() = arity)
}

/** An `.input`, an `.output` or a `.printsize`. */
class Directive extends Element, @directive {
  /** Gets `input`, `output` or `printsize`. */
  string getKind() { nodes(this, _, _, result) }

  /** Gets a relation that this names. */
  Relation getARelation() { result = this.getAChild().(RelationAccess).getRelation() }
}

/** The name of a relation in a directive or a qualifier. */
class RelationAccess extends Element, @relation_name {
  /** Gets the relation. */
  Relation getRelation() { targets(this, result) }
}
