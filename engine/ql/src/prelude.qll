/** The modules that are always in scope. */
module QlBuiltins {
  class BigInt = BuiltInBigInt;

  bindingset[this]
  signature class AnyType;

  module Signatures<AnyType Key, AnyType Value> {
    signature predicate relation(Key key, Value value);

    signature Value function(Key key);
  }

  /** The symmetric and transitive closure of `base`. */
  module EquivalenceRelation<AnyType T, Signatures<T, T>::relation/2 base> {
    private predicate represents(T member, T representative) =
      components(base/2)(member, representative)

    private newtype TClass = MkClass(T representative) { represents(_, representative) }

    /** A set of values that `base` connects. */
    class EquivalenceClass extends TClass {
      string toString() { result = "equivalence class" }
    }

    /** Gets the class of `member`, if `base` mentions it. */
    EquivalenceClass getEquivalenceClass(T member) {
      exists(T representative |
        represents(member, representative) and result = MkClass(representative)
      )
    }
  }

  /** The sets of values that `getAValue` gives, each as one value. */
  module InternSets<AnyType Key, AnyType Value, Signatures<Key, Value>::function/1 getAValue> {
    private predicate represents(Key key, Key representative) =
      sets(getAValue/1)(key, representative)

    private newtype TSet = MkSet(Key representative) { represents(_, representative) }

    /** A set of values. */
    class Set extends TSet {
      /** Holds if `value` is in this set. */
      predicate contains(Value value) {
        exists(Key key | this = MkSet(key) and value = getAValue(key))
      }

      string toString() { result = "set" }
    }

    /** Gets the set of the values of `key`. */
    Set getSet(Key key) {
      exists(Key representative |
        represents(key, representative) and result = MkSet(representative)
      )
    }
  }
}

/** Holds if `url` names this region of `file`. */
bindingset[file, startLine, startColumn, endLine, endColumn]
predicate toUrl(
  string file, int startLine, int startColumn, int endLine, int endColumn, string url
) {
  url = "file://" + file + ":" + startLine + ":" + startColumn + ":" + endLine + ":" + endColumn
}
