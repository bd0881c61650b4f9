/** Commands that run a fixed program, with no shell to give their arguments a meaning. */

private import java
private import Origins
private import Text

/** Holds if `e` names one program, which does not run its arguments as code. */
private predicate isPlainProgram(Expr e) {
  exists(string path | path = fixedText(e) and not path.matches("% %") |
    not path.regexpMatch("(?i)(.*[/\\\\])?([a-z]{0,2}sh|cmd|powershell|python[\\d.]*|perl|" +
        "ruby|node|php|java|awk|busybox|env|find|nohup|su|sudo|timeout|xargs|.*\\.(bat|cmd))(\\.exe)?")
  )
}

private MethodCall addition(Variable list) {
  result.getQualifier() = list.getAnAccess() and result.getMethod().hasName(["add", "addAll"])
}

/** Gets the first of the words in the array or list `words`. */
private Expr firstWord(Expr words) {
  result = [words.(ArrayInit), words.(ArrayCreationExpr).getInit()].getInit(0)
  or
  words.(MethodCall).getMethod().hasName(["asList", "of"]) and result = words.(Call).getArgument(0)
  or
  result = firstWord([localValue(words), words.(ClassInstanceExpr).getArgument(0)])
  or
  exists(LocalVariableDecl list |
    words = list.getAnAccess() and list.getInitializer().(ClassInstanceExpr).getNumArgument() = 0
  |
    result =
      min(MethodCall add | add = addition(list) | add order by add.getLocation().getStartLine())
          .getArgument(0)
  )
}

/** Holds if untrusted data in `words`, which is passed as a command, can only be an argument. */
predicate isOnlyArguments(Argument words) {
  words.isVararg() and isPlainProgram(words.getCall().getArgument(0))
  or
  words.getPosition() = 0 and forex(Expr first | first = firstWord(words) | isPlainProgram(first))
}
