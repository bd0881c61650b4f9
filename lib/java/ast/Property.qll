/** The entries of `.properties` files. */

import java

/** A key with its value, in a `.properties` file. */
class JavaProperty extends Top, @property {
  /** Gets the key. */
  string getKey() { properties(this, result, _) }

  /** Gets the value, with escapes undone. */
  string getValue() { properties(this, _, result) }

  override string toString() { result = this.getKey() }
}
