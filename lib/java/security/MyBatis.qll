/** Queries that MyBatis builds from the annotations of a mapper. */

private import java

private predicate isMyBatis(Annotation annotation, string name) {
  annotation.getType().hasQualifiedName("org.apache.ibatis.annotations", name)
}

/** Gets a name whose value is pasted, by `${name}`, into the query of `method`. */
private string pastedName(Method method) {
  exists(Annotation query |
    query = method.getAnAnnotation() and isMyBatis(query, ["Delete", "Insert", "Select", "Update"])
  |
    result = query.getAStringArrayValue("value").regexpFind("\\$\\{\\w+", _, _).suffix(2)
  )
}

/** Gets an argument of a mapper that becomes part of the text of its query. */
Expr substitutedArgument() {
  exists(Parameter parameter, string name |
    name = pastedName(parameter.getCallable()) and result = parameter.getAnArgument()
  |
    name = [parameter.getName(), "param" + (parameter.getPosition() + 1)] or
    name = any(Annotation alias | alias = parameter.getAnAnnotation() and isMyBatis(alias, "Param"))
        .getStringValue("value") or
    parameter.getCallable().getNumberOfParameters() = 1
  )
}
