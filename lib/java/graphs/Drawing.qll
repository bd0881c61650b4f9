/** What the queries of `quarry graph` share. */

import java
private import shared.Settings

/** A method or constructor that has the name given with `--function`. */
class DrawnCallable extends Callable {
  DrawnCallable() {
    exists(this.getBody()) and
    exists(string name | setting("graph.function", name) |
      name = [this.getName(), shortName(this), this.getQualifiedName()]
    )
  }
}

private string shortName(Callable callable) {
  result = callable.getDeclaringType().getName() + "." + callable.getName()
}

/** Gets a name for `callable` that tells it from its overloads. */
bindingset[callable]
string titleOf(Callable callable) {
  result = callable.getQualifiedName() + callable.paramsString()
}
