/** What the queries of `quarry graph` share. */

import c
private import shared.Settings

/** A function that has a body, and the name given with `--function`. */
class DrawnFunction extends Function {
  DrawnFunction() { this.hasDefinition() and setting("graph.function", this.getName()) }

  /** Gets a name that tells this from its namesakes in other files. */
  string getTitle() { result = this.getName() + " in " + this.getFile().getRelativePath() }
}
