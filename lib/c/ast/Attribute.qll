/** Attributes. */

import c

/**
 * A GNU, C23 or Microsoft attribute. `_Noreturn` counts as `noreturn`, and `_Alignas` as `aligned`.
 */
class Attribute extends Element, @attribute {
  /** Gets the name, without a vendor's prefix or surrounding underscores. */
  string getName() { attributes(this, _, result) }

  /** Holds if the name is `name`. */
  predicate hasName(string name) { name = this.getName() }

  /** Gets the declaration or statement that it applies to. */
  Element getOwner() { attributes(this, result, _) }

  /** Gets the name, string or number that is the argument at `index`, from 0. */
  string getArgumentText(int index) { attribute_arguments(this, index, result) }

  /** Gets the value of the argument at `index`, if that is an integer. */
  int getArgumentValue(int index) { attribute_values(this, index, result) }

  override string toString() { result = this.getName() }
}
