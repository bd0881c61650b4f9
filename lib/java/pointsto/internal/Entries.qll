/** What outside code may call: `main`, what frameworks look for, or a library's public part. */

private import java

/** Holds if the launcher can start the program at `method`. */
predicate isMain(Method method) {
  method.hasName("main") and
  exists(method.getBody()) and
  (
    method.paramsString() = "(String[])"
    or
    method.hasNoParameters() and method.getDeclaringType().isCompilerGenerated()
  )
}

/** Holds if `element` is in the source, and not in a folder of tests or examples. */
private predicate isShipped(Element element) {
  element.fromSource() and not isAuxiliary(element.getFile())
}

private predicate isAuxiliary(File file) {
  file.getRelativePath().regexpMatch("(?is)((.*/)?src/)?(tests?|it|examples?|jmh)/.*")
}

/** Holds if `element` has an annotation that a framework may act on. */
private predicate isMarked(Annotatable element) {
  exists(RefType type | type = element.getAnAnnotation().getType() |
    not type.fromSource() and
    not type.hasQualifiedName(["java.lang", "lombok"], _) and
    not type.getName().regexpMatch("(?i).*(null|suppress|visible|guardedby|safe|immutable).*")
  )
}

private predicate isServlet(RefType type) {
  type.getASourceSupertype+()
      .hasQualifiedName(["javax", "jakarta"] + [".servlet", ".servlet.http"],
        ["Servlet", "GenericServlet", "HttpServlet", "Filter"])
}

/** Holds if a framework makes objects of `type`. */
predicate isManaged(Class type) {
  isShipped(type) and
  (
    isMarked(type) or
    isMarked(type.getASourceSupertype*().getAMember().(Callable)) or
    isServlet(type) or
    any(Method main | isMain(main) and not main.isStatic()) = type.getAMethod()
  )
}

/** Holds if nothing but tests starts the code, so that all that is public may be used. */
predicate isLibrary() {
  not exists(Element start |
    isMain(start) or
    isServlet(start) or
    start.(Method).getAnAnnotation().getType().getName().regexpMatch(".*Mapping|GET|POST|PUT")
  |
    isShipped(start)
  )
}

private predicate isVisible(Modifiable element) {
  element.isPublic()
  or
  element.isProtected()
  or
  // Code with no public class can be used only from its own packages.
  not element.isPrivate() and not exists(TopLevelType type | isShipped(type) and type.isPublic())
}

/** Holds if a user of the library can name `member`, or inherit it. */
predicate isPublished(Member member) {
  isLibrary() and
  isShipped(member) and
  isVisible(member) and
  exists(RefType type | type.getASourceSupertype*() = member.getDeclaringType() | isVisible(type))
}

/** Holds if a library can call `method` through a type of its own. */
predicate overridesLibrary(Method method) {
  exists(method.getBody()) and
  (
    exists(Method overridden | not overridden.fromSource() |
      method.overrides+(overridden) or inherited_implementations(_, method, overridden)
    )
    or
    method.getDeclaringType().(ClassOrInterface).isIncomplete() and
    isVisible(method) and
    not method.isStatic()
  )
}

/** Holds if outside code may call `method`, once it has an object to call it on. */
predicate isCalledFromOutside(Method method) {
  exists(method.getBody()) and
  (
    overridesLibrary(method)
    or
    isMain(method) and not method.isStatic()
    or
    exists(Method declared | method.overrides*(declared) |
      isMarked(declared) and isShipped(declared) or isPublished(declared)
    )
  )
}

/** Holds if outside code may make an object of `type`, or of a subclass of its own. */
predicate isMadeOutside(ClassOrInterface type) {
  isShipped(type) and
  type.isSourceDeclaration() and
  not type instanceof EnumType and
  not type instanceof AnonymousClass and
  not type.isLocal() and
  if type instanceof Interface or type.isAbstract()
  then
    isLibrary() and isVisible(type)
    or
    not exists(Class concrete | concrete.getASourceSupertype+() = type |
      isShipped(concrete) and not concrete.isAbstract()
    )
  else (not isLibrary() or isPublished(type.getAConstructor()) or isManaged(type))
}

/** Holds if a framework may set `field` in the objects that it makes. */
predicate isInjected(Field field) {
  field.fromSource() and (isMarked(field) or not isLibrary() and not field.isFinal())
}
