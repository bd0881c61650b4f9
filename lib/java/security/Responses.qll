/** What a program writes into the body of an HTTP response. */

private import java
private import java.dataflow.DataFlow
private import java.dataflow.Models
private import Handlers
private import Origins
private import Text

/** Holds if `outer` is a writer or stream that passes what it is given to `inner`. */
predicate wraps(Expr outer, Expr inner) {
  exists(ClassInstanceExpr creation | creation = outer and inner = creation.getArgument(0) |
    creation.getConstructedType().isSubtypeOf("java.io", ["OutputStream", "Writer"])
  )
  or
  outer.(MethodCall).getMethod().hasName(["append", "format", "printf"]) and
  inner = outer.(MethodCall).getQualifier() and
  not inner.getType().hasName(["String", "StringBuffer", "StringBuilder"])
}

/** Holds if `call` writes `text` to `output`. */
private predicate writes(MethodCall call, Expr output, Expr text) {
  output = call.getQualifier() and
  not output.getType().hasName(["String", "StringBuffer", "StringBuilder"]) and
  (
    call.getMethod().hasName(["format", "print", "printf", "println"]) and
    text = call.getAnArgument()
    or
    call.getMethod().hasName(["append", "write"]) and
    text = call.getArgument(0) and
    // Bytes that were never text are a download, and not a page.
    (
      text.getType().hasName("byte[]") implies
      localValue*(text).(MethodCall).getMethod().hasName("getBytes")
    )
  )
  or
  call.getMethod().hasName("printStackTrace") and
  output = call.getArgument(0) and
  text = call.getQualifier()
}

private module Outputs implements OriginsSig {
  predicate isUse(Expr use) { writes(_, use, _) }

  predicate isDerived = wraps/2;
}

/** Gets the writer or stream that `call` writes to, or one that it wraps. */
Expr writtenOutput(MethodCall call) {
  exists(Expr output | writes(call, output, _) | result = Origins<Outputs>::of(output))
}

/** Holds if `text` is sent in the body of a response, which `owner` prepares. */
private predicate isSent(Expr text, Callable owner) {
  exists(MethodCall call, Expr body |
    writes(call, _, text) and
    body = writtenOutput(call) and
    sourceNode(DataFlow::exprNode(body), "response-body")
  |
    owner = body.getEnclosingCallable()
  )
  or
  exists(RequestHandler handler |
    handler = owner and handler.returnsBody() and text = handler.getAResult()
  |
    isText(handler.getReturnType())
    or
    // Other entities are converted to JSON or XML.
    exists(Call builder | builder = localValue*(text) or builder = chainedOn+(localValue*(text)) |
      builder.getCallee().hasName(["ResponseEntity", "body", "entity", "ok"]) and
      builder.getArgument(0).getType() instanceof TypeString
    ) and
    handler.getReturnType().getErasure().hasName(["Response", "ResponseEntity"])
  )
}

private Call chainedOn(Call call) { result = call.getQualifier() }

private predicate isText(Type type) {
  type instanceof TypeString or
  type.(ParameterizedType).getTypeArgument(0) instanceof TypeString and
  type.getErasure().hasName(["Mono", "ResponseEntity"])
}

/** Gets a media type that `owner` gives to its response. */
private Expr mediaType(Callable owner) {
  result = owner.(RequestHandler).getAProducedType()
  or
  exists(MethodCall call | call.getEnclosingCallable() = owner |
    call.getMethod().hasName(["contentType", "setContentType", "type"]) and
    result = call.getArgument(0)
    or
    call.getMethod().hasName(["add", "addHeader", "header", "set", "setHeader"]) and
    constantOrName(call.getArgument(0)).regexpMatch("(?i)content.(type|disposition)") and
    result = call.getArgument(1)
    or
    call.getMethod().hasQualifiedName(_, "Response", "ok") and result = call.getArgument(1)
  )
}

private Expr partOf(Expr type) {
  type = mediaType(_) and result = type
  or
  result = [localValue(partOf(type)), partOf(type).getAChildExpr()]
}

/** Holds if a browser runs no script in a response of the media type `type`. */
private predicate isInert(Expr type) {
  exists(string text | text = constantOrName(partOf(type)) |
    text.regexpMatch("(?is).*(json|plain|octet|csv|pdf|png|jpeg|gif|" +
        "javascript|css|vnd\\.|zip|event.stream|attachment).*")
  )
}

/** Gets a value that is sent in the body of a response. */
Expr responseContent() { isSent(result, _) }

/** Gets a value that is sent in a response that a browser may show as HTML. */
Expr htmlContent() {
  exists(Callable owner | isSent(result, owner) |
    not isInert(mediaType(owner)) or constantOrName(mediaType(owner)).regexpMatch("(?i).*html.*")
  )
}
