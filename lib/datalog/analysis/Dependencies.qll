/** Which relations depend on which, and what follows: strata, and relations that nothing needs. */

import datalog

/** Holds if the rows of `user` depend on `atom`, which is in the body of one of its clauses. */
predicate readsAtom(Relation user, Atom atom) {
  exists(Alternative rule | user = rule.getHead().getRelation() and not rule.isFalse() |
    atom = rule.getAPart() and not atom.isHead()
  )
}

/** Holds if the rows of `user` depend directly on those of `used`. */
predicate dependsOn(Relation user, Relation used) {
  exists(Atom atom | readsAtom(user, atom) and used = atom.getRelation())
  or
  used = user.getJoinAccess().getRelation()
}

/**
 * Holds if `atom` needs all the rows of its relation before `user` can have any, and yet that
 * relation depends on `user`.
 */
predicate breaksStrata(Relation user, Atom atom) {
  readsAtom(user, atom) and
  (atom.isNegated() or exists(atom.getAnEnclosingAggregate())) and
  dependsOn+(atom.getRelation(), user)
}

/** Holds if `relation` is an output, or is mentioned by the definition of one that is needed. */
predicate isNeeded(Relation relation) {
  relation.isOutput()
  or
  exists(Relation user | isNeeded(user) | relation = user.getJoinAccess().getRelation())
  or
  exists(Alternative rule | isNeeded(rule.getHead().getRelation()) |
    relation = rule.getAPart().(Atom).getRelation()
  )
}

private predicate isDeclaredAt(Relation relation, File file, int line, int column, string name) {
  relation.isDeclared() and
  name = relation.getName() and
  locations(relation, file, line, column, _, _)
}

/** A program with no outputs is a library, and one with syntax errors may have lost some. */
private predicate showsAllNeeds(Program program) {
  program.isComplete() and program = any(Relation relation | relation.isOutput()).getProgram()
}

private predicate mayBeNeededAt(File file, int line, int column, string name) {
  exists(Relation relation | isDeclaredAt(relation, file, line, column, name) |
    isNeeded(relation) or not showsAllNeeds(relation.getProgram())
  )
}

/** Holds if no output needs `relation`, nor its copy in another instance or another program. */
predicate isUnused(Relation relation) {
  not relation.isGenerated() and
  not exists(relation.getEarlierDeclaration()) and
  exists(File file, int line, int column, string name |
    isDeclaredAt(relation, file, line, column, name) and not mayBeNeededAt(file, line, column, name)
  )
}
