/** What keeps untrusted data from choosing the host of a URL. */

private import java
private import Origins
private import Text
private import Validation

/** Holds if whatever follows `text` in a URL is in its path, query or fragment. */
bindingset[text]
private predicate endsHost(string text) {
  text.regexpMatch("(?s).*(?:[?#]|[^/:\\\\]/).*|/[^/\\\\].*")
}

/** Gets an expression that is put into a URL after its host has been settled. */
Expr afterHost() {
  result = After<endsHost/1>::getAnExpr()
  or
  // A lone slash ends the host if something is before it.
  exists(AddExpr outer, AddExpr inner |
    inner = outer.getLeftOperand() and result = outer.getRightOperand()
  |
    fixedText(inner.getRightOperand()) = "/" and not exists(fixedText(inner.getLeftOperand()))
  )
  or
  // A template that is configured elsewhere has its host in it.
  exists(MethodCall fill | callsStringMethod(fill, "replace") and result = fill.getArgument(1) |
    not exists(fixedText(fill.getQualifier())) and fixedText(fill.getArgument(0)).matches("%{%}")
  )
  or
  // The path of a request starts with a slash.
  exists(AddExpr url | result = url.getRightOperand() |
    not fixedText(url.getLeftOperand()) = ["", "redirect:"] and
    localValue*(result).(MethodCall).getMethod()
        .hasName(["getContextPath", "getPathInfo", "getRequestURI", "getServletPath"])
  )
}

private Expr hostOf(Expr url) {
  result.(MethodCall).getMethod().hasName(["getHost", "getAuthority"]) and
  url = result.(MethodCall).getQualifier()
  or
  result.(MethodCall).getMethod().getName()
      .regexpMatch("(extract|get|parse)(Host(Name)?|Domain)") and
  url = result.(MethodCall).getArgument(0)
  or
  localValue(result) = hostOf(url)
}

/** Gets `url`, or the text that it was parsed from. */
private Expr parsedFrom(Expr url) {
  exists(hostOf(url)) and result = url
  or
  exists(Expr later | later = parsedFrom(url) |
    result = localValue(later)
    or
    later.(Call).getCallee().hasName(["URI", "URL", "create", "parse"]) and
    result = later.(Call).getArgument(0)
  )
}

private predicate isAllowListHelper(Method method) {
  method.getReturnType() instanceof BooleanType and
  method.getName()
      .regexpMatch("(?i)(?!.*(not|dis|un[st]))(?=.*(domain|host|list|redirect|ur[il]))" +
          ".*(allow|permit|safe|trust|white|validRedirect|redirectMatch).*")
}

/** Holds if `checked` names a host that the program has chosen when `guard` is `branch`. */
predicate hasKnownHostWhen(Expr guard, Expr checked, boolean branch) {
  exists(Expr url | checked = parsedFrom(url) and branch = true |
    isAllowListTest(guard, hostOf(url))
    or
    guard.(MethodCall).getMethod().getName().matches("equalsAny%") and
    guard.(MethodCall).getArgument(0) = hostOf(url)
    or
    guard.(MethodCall).getMethod().hasName("endsWith") and
    guard.(MethodCall).getQualifier() = hostOf(url) and
    fixedText(guard.(MethodCall).getArgument(0)).matches(".%")
  )
  or
  // Such a helper mostly compares with hosts or prefixes that are configured elsewhere.
  exists(MethodCall call | call = guard and checked = call.getAnArgument() and branch = true |
    isAllowListHelper(call.getMethod())
  )
  or
  exists(MethodCall call | call = guard and checked = call.getQualifier() |
    call.getMethod().hasName("startsWith") and
    endsHost(fixedText(call.getArgument(0))) and
    branch = true
    or
    call.getMethod().hasQualifiedName("java.net", "URI", "isAbsolute") and branch = false
  )
}

/** Gets an expression that says where a response redirects to, beyond those in the models. */
Expr redirectTarget() {
  exists(AddExpr view | result = view.getRightOperand() |
    fixedText(view.getLeftOperand()) = "redirect:"
  )
  or
  exists(MethodCall call |
    call.getMethod().hasName(["add", "addHeader", "header", "set", "setHeader"])
  |
    constantOrName(call.getArgument(0)).toLowerCase() = "location" and result = call.getArgument(1)
  )
}
