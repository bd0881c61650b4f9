/**
 * The faults of the regular expressions in Java code: see `shared.regex.Findings` for the classes.
 */

import java
import Findings<Expr, Input>
private import java.regex.Spelling as Spelling
private import java.regex.Uses as Uses
private import java.regex.Values as Values
private import shared.Settings
private import shared.regex.Findings

private module Input implements SourcesSig<Expr> {
  predicate compiles(Expr argument, string dialect, string flags, string mode) {
    flags = Uses::flagsOf(argument) and
    mode = Uses::modeOf(argument) and
    if exists(string release | setting("java.release", release) | release.toInt() < 9)
    then dialect = "java-8"
    else dialect = "java"
  }

  predicate hasUnknownFlags = Uses::hasUnknownFlags/1;

  string constantText(Expr e) { result = Values::constantText(e) }

  predicate joins = Values::joins/3;

  predicate copiedFrom = Values::copiedFrom/1;

  predicate isWrittenAt = Spelling::isWrittenAt/5;
}
