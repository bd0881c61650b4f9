/** The methods that web frameworks call to answer a request. */

private import java

/** Gets an annotation of `method`, or of a method that it overrides. */
private Annotation inheritedAnnotation(Method method) {
  exists(Method annotated | result = annotated.getAnAnnotation() | method.overrides*(annotated))
}

private predicate isSpring(Annotation annotation, string name) {
  annotation.getType().hasQualifiedName("org.springframework.web.bind.annotation", name)
  or
  // A composed annotation stands for those that its own type has.
  isSpring(annotation.getType().getAnAnnotation(), name)
}

private predicate isJaxRs(Annotation annotation, string name) {
  annotation.getType().hasQualifiedName(["javax.ws.rs", "jakarta.ws.rs"], name)
}

private Annotation springMapping(Method method) {
  result = inheritedAnnotation(method) and
  isSpring(result, ["Request", "Get", "Post", "Put", "Patch", "Delete"] + "Mapping")
}

private predicate isJaxRsMethod(Method method) {
  isJaxRs(inheritedAnnotation(method), ["GET", "POST", "PUT", "PATCH", "DELETE", "HEAD", "OPTIONS"])
}

/** Holds if the program itself tells Spring how to make the arguments of this type. */
private predicate hasResolver(RefType type) {
  exists(TypeLiteral test | test.getEnclosingCallable().hasName("supportsParameter") |
    type = test.getReferencedType()
  )
}

/** A method that Spring or JAX-RS calls with the parts of a request. */
class RequestHandler extends Method {
  RequestHandler() {
    exists(this.getBody()) and (exists(springMapping(this)) or isJaxRsMethod(this))
  }

  /** Gets an annotation that applies to this method: its own, its class's or an inherited one. */
  private Annotation getAnEffectiveAnnotation() {
    result = inheritedAnnotation(this) or
    result = this.getDeclaringType().getASourceSupertype*().getAnAnnotation()
  }

  /** Gets a value that this method returns. */
  Expr getAResult() {
    exists(ReturnStmt exit | exit.getEnclosingCallable() = this | result = exit.getResult())
  }

  /** Holds if the result is the body of the response, and not the name of a view. */
  predicate returnsBody() {
    isJaxRsMethod(this) or
    isSpring(this.getAnEffectiveAnnotation(), ["ResponseBody", "RestController"]) or
    this.getReturnType().(RefType).hasQualifiedName("org.springframework.http", "ResponseEntity")
  }

  /** Gets a media type that an annotation promises for the response. */
  Expr getAProducedType() {
    exists(Annotation annotation | annotation = this.getAnEffectiveAnnotation() |
      isSpring(annotation, _) and result = annotation.getAnArrayValue("produces")
      or
      isJaxRs(annotation, "Produces") and result = annotation.getAnArrayValue("value")
    )
  }

  /** Gets a parameter that a link or form on another site cannot make a browser send. */
  Parameter getAParameterThatNoLinkSets() {
    result = this.getAParameter() and
    (
      isSpring(inheritedAnnotation(this), ["Put", "Patch", "Delete"] + "Mapping")
      or
      isJaxRs(inheritedAnnotation(this), ["PUT", "PATCH", "DELETE"])
      or
      // A form can send plain text as a body, but not JSON.
      not result.getType() instanceof TypeString and
      (
        isSpring(parameterAnnotation(result), "RequestBody")
        or
        isJaxRsMethod(this) and
        result = this.getAnImplicitlyBoundParameter() and
        result.getType().(RefType).fromSource()
      )
    )
  }

  /** Gets a parameter that the framework fills from the request though no annotation says so. */
  Parameter getAnImplicitlyBoundParameter() {
    result = this.getAParameter() and
    not exists(Annotation annotation | annotation = parameterAnnotation(result) |
      not annotation.getType().getName()
          .regexpMatch("Valid.*|No[nt].*|Nullable|Size|Pattern|ApiParam|Parameter")
    ) and
    exists(RefType type | type = result.getType().(RefType).getSourceDeclaration() |
      type.fromSource() and not type.isAbstract() and not hasResolver(type)
      or
      type instanceof TypeString
      or
      type instanceof Array
      or
      type.hasQualifiedName("java.io", ["InputStream", "Reader"])
      or
      type.hasQualifiedName("org.springframework.web.multipart", "MultipartFile")
      or
      type.hasQualifiedName("org.springframework.http", ["HttpEntity", "RequestEntity"])
      or
      // Spring passes the view's model for a map, but JAX-RS passes the body.
      isJaxRsMethod(this) and type.hasQualifiedName("java.util", ["List", "Map", "Set"])
    )
  }
}

/** Gets an annotation of `parameter`, or of the same parameter in an overridden method. */
Annotation parameterAnnotation(Parameter parameter) {
  exists(Parameter annotated | result = annotated.getAnAnnotation() |
    parameter = annotated or
    parameter =
      annotated.getCallable().(Method).getAnOverride+().getParameter(annotated.getPosition())
  )
}

/** Gets a field that Struts fills from the request, through its setter. */
Field actionProperty() {
  exists(SetterMethod setter |
    result = setter.getField() and setter.isPublic() and not setter.hasAnnotation()
  |
    setter.getDeclaringType().isSubtypeOf("org.apache.struts.action", "ActionForm")
    or
    // Other properties of an action may be services that are injected.
    setter.getDeclaringType()
        .isSubtypeOf(["com.opensymphony.xwork2", "org.apache.struts2"], "ActionSupport") and
    result.getType().hasName(["String", "String[]"])
  )
}
