/**
 * Constant propagation, for any language.
 *
 * Values start at literals and move forwards. Whatever has several sources, such as a phi node, a
 * global variable or a function's result, gets a value once all of them have the same one. Only
 * what is constant is ever visited, and nothing gets two values.
 */

private import Arithmetic

/** Where the values of a language come from. */
signature module ConstantsInputSig {
  /** An expression, or something else that has a value, such as a field or a function. */
  class Node;

  /** An SSA definition. */
  class Definition;

  /** Gets the definition that `read` sees. */
  Definition getDefinition(Node read);

  /** Gets the node whose value `definition` stores. */
  Node getStored(Definition definition);

  /** Gets a definition that `phi` merges. */
  Definition getAnInput(Definition phi);

  /** Gets a source of `node`, if its value is always that of one of them. */
  Node getASource(Node node);

  /** Holds if `node` has the value of `branch` when `condition` is `value`. */
  predicate chooses(Node node, Node condition, boolean value, Node branch);

  /** Holds if `node` is `left op right` on integers or truth values. */
  predicate isBinary(Node node, string op, Node left, Node right);

  /** Holds if `node` is `op operand`, for one of `+ - ~ !`. */
  predicate isUnary(Node node, string op, Node operand);

  /** Gets the value of `node`, if the language knows it by other means, as for a literal. */
  int getGivenValue(Node node);

  /** Gets `value` as it is in the type of `node`, if that can be told in 32 bits. */
  bindingset[node, value]
  int convert(Node node, int value);
}

/** The constants of `Input`. */
module MakeConstants<ConstantsInputSig Input> {
  private import Input

  /** The nodes at which values of one kind arise. */
  signature module SeedsSig {
    bindingset[this]
    class Value;

    /** Gets the value that `node` makes, as opposed to copying it. */
    Value getOwnValue(Node node);

    /** Gets `value` as it is once `node` has it. */
    bindingset[node, value]
    default Value adapt(Node node, Value value) { result = value }
  }

  /** Carries the values of `Seeds` through variables, choices and other copies. */
  module Propagate<SeedsSig Seeds> {
    private import Seeds

    private Value valueOfDefinition(Definition definition) {
      result = valueOf(getStored(definition))
      or
      result = valueOfDefinition(getAnInput(definition)) and
      forall(Definition input | input = getAnInput(definition) | result = valueOfDefinition(input))
    }

    private Value copiedValue(Node node) {
      result = valueOfDefinition(getDefinition(node))
      or
      result = valueOf(getASource(node)) and
      forall(Node source | source = getASource(node) | result = valueOf(source))
      or
      exists(Node condition, Node branch | chooses(node, condition, truthOf(condition), branch) |
        result = valueOf(branch)
      )
    }

    /** Gets the value that `node` always has. */
    Value valueOf(Node node) { result = adapt(node, [getOwnValue(node), copiedValue(node)]) }
  }

  private module Integers implements SeedsSig {
    class Value = int;

    Value getOwnValue(Node node) {
      result = getGivenValue(node)
      or
      exists(string op, int left, int right | hasOperands(node, op, left, right) |
        result = calculate(op, left, right) or result = asInt(compare(op, left, right))
      )
      or
      exists(boolean decisive, Node left, Node right | isLogical(node, decisive, left, right) |
        truthOf(left) = decisive and result = asInt(decisive)
        or
        truthOf(right) = decisive and result = asInt(decisive)
        or
        truthOf(left) = decisive.booleanNot() and result = asInt(truthOf(right))
      )
      or
      exists(string op, Node operand | isUnary(node, op, operand) |
        op = "+" and result = intOf(operand)
        or
        op = "-" and result = -intOf(operand)
        or
        op = "~" and result = intOf(operand).bitNot()
        or
        op = "!" and result = asInt(truthOf(operand).booleanNot())
      )
    }

    bindingset[node, value]
    Value adapt(Node node, Value value) { result = convert(node, value) }
  }

  private predicate hasLeftValue(Node node, int left, Node right) {
    exists(Node operand | isBinary(node, _, operand, right) | left = intOf(operand))
  }

  private predicate hasOperands(Node node, string op, int left, int right) {
    exists(Node operand | hasLeftValue(node, left, operand) | right = intOf(operand)) and
    isBinary(node, op, _, _)
  }

  /** Holds if `node` is `decisive` as soon as `left` or `right` is. */
  private predicate isLogical(Node node, boolean decisive, Node left, Node right) {
    isBinary(node, "&&", left, right) and decisive = false
    or
    isBinary(node, "||", left, right) and decisive = true
  }

  /** Gets the integer that `node` always is. Truth values are 0 and 1. */
  int intOf(Node node) { result = Propagate<Integers>::valueOf(node) }

  /** Gets the truth that `node` always has as a condition. */
  boolean truthOf(Node node) {
    intOf(node) = 0 and result = false or intOf(node) != 0 and result = true
  }
}

/** Gets 1 for true and 0 for false. */
int asInt(boolean value) { value = true and result = 1 or value = false and result = 0 }
