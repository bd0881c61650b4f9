/** What library methods promise about returning and about null, from `models/contracts.csv`. */

private import java
private import java.dataflow.internal.ModelMatching

/** Holds if these methods end the process or always throw. */
extensible predicate noReturnModel(string package, string type, string names, string signature);

/** Holds if these methods throw when an argument is null, false or out of range. */
extensible predicate assertionModel(string package, string type, string names, string signature);

/** Holds if these methods return null in ordinary use. */
extensible predicate nullableModel(string package, string type, string names, string signature);

/** Holds if a model says that `call` does not come back. */
predicate hasNoReturnModel(Call call) {
  exists(string package, string type, string names, string signature |
    noReturnModel(package, type, names, signature) and
    modelMatches(call, package, type, names, signature)
  )
}

/** Holds if a model says that `call` checks its arguments. */
predicate hasAssertionModel(Call call) {
  exists(string package, string type, string names, string signature |
    assertionModel(package, type, names, signature) and
    modelMatches(call, package, type, names, signature)
  )
}

/** Holds if a model says that `call` may give null. */
predicate hasNullableModel(Call call) {
  exists(string package, string type, string names, string signature |
    nullableModel(package, type, names, signature) and
    modelMatches(call, package, type, names, signature)
  )
}

/** Holds if `call` declares an exception that callers have to expect. */
predicate declaresCheckedException(Call call) {
  exists(RefType thrown | thrown = call.getCallee().getAThrownExceptionType() |
    not thrown instanceof UncheckedThrowableType and not thrown instanceof TypeVariable
  )
}
