/** Numbers and their causes, as findings tell them. */

private import c
private import PossibleValues

/** Gets the whole number `x` in decimal, or a description if a float cannot hold it exactly. */
bindingset[x]
string spell(float x) {
  x.abs() <= 2147483647 and result = x.floor().toString()
  or
  x.abs() > 2147483647 and
  exists(string sign, int power | power = (x.abs().log() / 2.0.log() + 0.5).floor() |
    (if x < 0 then sign = "-" else sign = "") and result = "about " + sign + "2^" + power
  )
}

/** Holds if `ending` closes a sentence, with a `$@` for the `link` that brings `value` about. */
private predicate isCausedBy(Value value, string ending, Element link, string label) {
  link = value.getInput() and ending = ", depending on $@." and label = "this input"
  or
  not exists(value.getInput()) and
  (
    link = value.getCall() and ending = ", given $@." and label = "this call"
    or
    not exists(value.getCall()) and
    value.isPointer(link, _, _, _) and
    ending = " ($@)." and
    label = "made here"
  )
}

/** Holds if `value` shows the `problem`, a sentence with no end, at `site`. */
signature predicate evidenceSig(Expr site, Value value, string problem);

/** One finding for each site, and for each use of a macro, out of all that `shows`. */
module Findings<evidenceSig/3 shows> {
  private predicate candidate(Expr site, string key, string message, Element link, string label) {
    exists(Value value, string problem, string ending, Location place |
      shows(site, value, problem) and
      if isCausedBy(value, _, _, _)
      then isCausedBy(value, ending, link, label)
      else (link = site.getEnclosingFunction() and label = link.toString() and ending = " in $@.")
    |
      message = problem + ending and
      place = link.getLocation() and
      key =
        place.getFile().getRelativePath() + ":" + place.getStartLine() + ":" +
          place.getStartColumn() + message
    )
  }

  private string spanOf(Expr site) {
    exists(Location place | shows(site, _, _) and place = site.getLocation() |
      result =
        place.getFile().getRelativePath() + ":" + place.getStartLine() + ":" +
          place.getStartColumn() + ":" + place.getEndColumn()
    )
  }

  private predicate isKeyAt(string span, string key) {
    exists(Expr site | candidate(site, key, _, _, _) | span = spanOf(site))
  }

  /** Holds if `site` is reported with `message`, whose `$@` is `link` under the name `label`. */
  predicate reports(Expr site, string message, Element link, string label) {
    exists(string span | span = spanOf(site) |
      candidate(site, min(string key | isKeyAt(span, key)), message, link, label)
    )
  }
}
