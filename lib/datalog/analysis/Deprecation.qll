/** Relations that should no longer be used. */

import datalog

/** A relation called `Deprecated`, whose facts name the deprecated relations. */
class DeprecationList extends Relation {
  DeprecationList() { this.getName() = ["Deprecated", "deprecated"] }

  /** Gets a relation that a fact such as `Deprecated('old).` names. */
  Relation getAnEntry() {
    exists(Clause fact, Atom head | fact.isFact() and head = fact.getAHead() |
      head.getRelation() = this and result = head.getArgument(0).(RelationReference).getRelation()
    )
  }
}

/** Gets the rest of the line after `@deprecated`, in the comment above `relation`. */
private string tagText(Relation relation) {
  result = relation.getDocumentation().regexpCapture("(?s).*?@deprecated\\b([^\n]*).*", 1)
}

/** A relation with `@deprecated` in the comment above it, or in a `DeprecationList`. */
class DeprecatedRelation extends Relation {
  DeprecatedRelation() { exists(tagText(this)) or this = any(DeprecationList list).getAnEntry() }

  /** Gets what the comment says to do, if anything. */
  string getAdvice() {
    result = tagText(this).regexpReplaceAll("\\*/.*", "").trim() and result != ""
  }

  /** Gets an atom that reads this relation on behalf of one that is not deprecated. */
  Atom getAUse() {
    result = this.getAnAtom() and
    not result.isHead() and
    exists(Relation user | user = result.getClause().getAHead().getRelation() |
      not user instanceof DeprecatedRelation
    )
  }
}
