/** Commands that run a fixed program, with no shell to give their arguments a meaning. */

private import java
private import java.dataflow.DataFlow
private import java.dataflow.Models
private import Origins
private import Text

private predicate isCommand(Argument words) {
  sinkNode(DataFlow::exprNode(words), "command-injection")
}

/** Holds if `e` names one program, which does not run its arguments as code. */
private predicate isPlainProgram(Expr e) {
  (isCommand(e) or e = firstWord(_)) and
  exists(string path | path = fixedText(e) and not path.matches("% %") |
    not path.regexpMatch("(?i)(.*[/\\\\])?([a-z]{0,2}sh|cmd|powershell|python[\\d.]*|perl|" +
        "ruby|node|php|java|awk|busybox|env|find|nohup|su|sudo|timeout|xargs|" +
        ".*\\.(bat|cmd))(\\.exe)?")
  )
}

private MethodCall firstAddition(Variable list) {
  result =
    min(MethodCall add |
      add.getQualifier() = list.getAnAccess() and add.getMethod().hasName(["add", "addAll"])
    |
      add order by add.getLocation().getStartLine()
    )
}

/** Gets the command `words`, or an array or list that it is or is copied from. */
private Expr listOf(Expr words) {
  isCommand(words) and result = words
  or
  result = [localValue(listOf(words)), listOf(words).(ClassInstanceExpr).getArgument(0)]
  or
  exists(MethodCall copy | copy = listOf(words) and copy.getMethod().hasName("toArray") |
    result = copy.getQualifier()
  )
}

/** Gets the first of the words in the command `words`. */
private Expr firstWord(Expr words) {
  exists(Expr list | list = listOf(words) |
    result = [list.(ArrayInit), list.(ArrayCreationExpr).getInit()].getInit(0)
    or
    list.(MethodCall).getMethod().hasName(["asList", "of"]) and result = list.(Call).getArgument(0)
    or
    exists(LocalVariableDecl variable | list = variable.getAnAccess() |
      variable.getInitializer().(ClassInstanceExpr).getNumArgument() = 0 and
      result = firstAddition(variable).getArgument(0)
    )
  )
}

/** Gets the first word of the command `words`, if it is computed and nothing suggests a shell. */
Expr computedProgram(Argument words) {
  words.getPosition() = 0 and
  result = unique( | | firstWord(words)) and
  not exists(fixedText(localValue*(result))) and
  not exists(Expr word | word.getEnclosingCallable() = words.getEnclosingCallable() |
    fixedText(word).regexpMatch("(?i)[-/](c|command|e)")
  )
}

/** Holds if untrusted data in `words`, which is passed as a command, can only be an argument. */
predicate isOnlyArguments(Argument words) {
  isCommand(words) and words.isVararg() and isPlainProgram(words.getCall().getArgument(0))
  or
  words.getPosition() = 0 and forex(Expr first | first = firstWord(words) | isPlainProgram(first))
  or
  exists(computedProgram(words))
}
