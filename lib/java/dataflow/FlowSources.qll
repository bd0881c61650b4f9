/** The places where data from outside enters a program. */

private import java
private import java.dataflow.DataFlow
private import java.dataflow.Models
private import java.security.Handlers

/** Holds if a parameter or field with one of these annotations is a source of this kind. */
extensible predicate sourceAnnotationModel(string package, string names, string kind);

private predicate marksSource(Annotation annotation, string kind) {
  exists(string package, string names | sourceAnnotationModel(package, names, kind) |
    annotation.getType().hasQualifiedName(package.splitAt("|"), names.splitAt("|"))
  )
}

private predicate isModelledSource(DataFlow::Node node, string kind) {
  sourceNode(node, kind) or
  marksSource(parameterAnnotation(node.asParameter()), kind) or
  marksSource(node.asExpr().(FieldRead).getField().getAnAnnotation(), kind)
}

/** Data that someone at the other end of a network connection chooses. Extend it to add more. */
abstract class RemoteFlowSource extends DataFlow::Node { }

private class ModelledRemoteSource extends RemoteFlowSource {
  ModelledRemoteSource() { isModelledSource(this, "remote") }
}

private class BoundParameter extends RemoteFlowSource {
  BoundParameter() {
    this.asParameter() = any(RequestHandler handler).getAnImplicitlyBoundParameter()
  }
}

private class ActionProperty extends RemoteFlowSource {
  ActionProperty() { this.asExpr().(FieldRead).getField() = actionProperty() }
}

/** Data from the environment, the command line, the console, a file or a database. */
class LocalUserInput extends DataFlow::Node {
  LocalUserInput() {
    isModelledSource(this, "local") or
    this.asParameter() = any(MainMethod main).getAParameter() or
    this.asExpr().(FieldRead).getField().hasQualifiedName("java.lang", "System", "in")
  }
}
