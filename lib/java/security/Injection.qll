/** The flow of untrusted data into sinks, with one configuration for each kind of sink. */

private import java
import java.dataflow.DataFlow
import java.dataflow.FlowSources
private import java.dataflow.Models
private import java.dataflow.TaintTracking
private import Commands
private import Handlers
private import ImpliedSteps
private import MyBatis
private import Parsers
private import Paths
private import Responses
private import Sanitizers
private import Urls
private import Validation

/** Says what is tracked. */
signature module InjectionSig {
  /** Gets the kind of sink, as the models name it. It also picks the sanitisers and guards. */
  string kind();

  /** Holds if `node` is untrusted. */
  default predicate isSource(DataFlow::Node node) { node instanceof RemoteFlowSource }

  /** Holds if flow is not followed through `node`, beyond the usual sanitisers and guards. */
  default predicate isBarrier(DataFlow::Node node) { none() }
}

/** Holds if untrusted data at `node` is a flaw of this kind. */
private predicate isSinkOf(DataFlow::Node node, string kind) {
  sinkNode(node, kind) and
  kind != "xxe" and
  kind != "deserialization" and
  not isHarmlessArgument(node, kind)
  or
  kind = "xxe" and isUnsafelyParsed(node)
  or
  kind = "deserialization" and isUnsafelyDeserialized(node)
  or
  kind = "command-injection" and node.asExpr() = computedProgram(_)
  or
  kind = "xss" and node.asExpr() = htmlContent()
  or
  kind = "sql-injection" and node.asExpr() = substitutedArgument()
  or
  kind = "url-redirect" and node.asExpr() = redirectTarget()
  or
  kind = "path-injection" and sinkNode(node, ["path-read", "path-probe", "forward"])
}

/** Holds if a model takes `node` for a sink, though this use of the method is safe. */
private predicate isHarmlessArgument(DataFlow::Node node, string kind) {
  kind = "command-injection" and isOnlyArguments(node.asExpr())
  or
  kind = "expression-injection" and
  sinkNode(node, kind) and
  exists(TypeAccess limit | limit.getType().hasName("SimpleEvaluationContext") |
    limit.getEnclosingCallable() = node.getEnclosingCallable()
  )
  or
  // Overloads of the same arity take streams in place of paths, and objects in place of queries.
  sinkNode(node, kind) and
  exists(RefType type | type = node.getType() |
    kind = "path-injection" and
    (
      type.isSubtypeOf("java.io", ["InputStream", "OutputStream", "Reader", "Writer"]) or
      type.hasName("byte[]")
    )
    or
    kind = "path-injection" and
    node.asExpr().(MethodCall).getMethod().hasName(["getBytes", "getInputStream"])
    or
    kind = "path-injection" and
    node.asExpr().(MethodCall).getAnArgument().(TypeLiteral).getReferencedType()
        .hasName("InputStream")
    or
    kind = "sql-injection" and
    not type.getErasure().hasName(["Object", "String", "String[]"]) and
    not type instanceof UnknownType
  )
}

private predicate isBarrierOf(DataFlow::Node node, string kind) {
  isSanitized(node, kind)
  or
  // The source of a library that has a model would only show the same flaw again.
  exists(DataFlow::Node sink, Argument argument | sinkNode(sink, kind) |
    argument = sink.asExpr() and
    node.asParameter() =
      DataFlow::getACallTarget(argument.getCall()).getParameter(argument.getPosition())
  )
  or
  kind = "xss" and node.asParameter() = any(RequestHandler handler).getAParameterThatNoLinkSets()
  or
  kind = "path-injection" and node = Validated<isConfinedWhen/3>::getABarrierNode()
  or
  kind = "path-injection" and node.asExpr() = [fileAmongObjects(), fileUsedBefore()]
  or
  isUrlKind(kind) and node = Validated<hasKnownHostWhen/3>::getABarrierNode()
}

private predicate isUrlKind(string kind) { kind = ["url-redirect", "request-forgery"] }

private predicate isAlwaysBarrier(DataFlow::Node node) {
  node.getType() instanceof InertType or
  sanitizerNode(node, "*") or
  node.asExpr() = selectedConstant() or
  isSettingsStore(node.asExpr()) or
  entersTestDouble(node) or
  node = Validated<isHarmlessWhen/3>::getABarrierNode()
}

/** The paths from the sources of `Input` to sinks of its kind, past no sanitiser or guard. */
module Injection<InjectionSig Input> {
  private predicate checks(Expr guard, Expr checked, boolean branch) {
    isInertWhen(guard, checked, branch, Input::kind())
  }

  private module Config implements DataFlow::ConfigSig {
    predicate isSource(DataFlow::Node node) { Input::isSource(node) }

    predicate isSink(DataFlow::Node node) { isSinkOf(node, Input::kind()) }

    predicate isBarrier(DataFlow::Node node) {
      Input::isBarrier(node) or
      isAlwaysBarrier(node) or
      isBarrierOf(node, Input::kind()) or
      node = Validated<checks/3>::getABarrierNode()
    }

    predicate isDerivationBarrier(DataFlow::Node node) {
      isUrlKind(Input::kind()) and node.asExpr() = afterHost()
    }

    predicate isAdditionalFlowStep = impliedTaintStep/2;
  }

  import TaintTracking::Global<Config>
}

private module RemotePaths implements InjectionSig {
  string kind() { result = "path-injection" }
}

/** The paths from remote data to the names of files, whether those are opened or only looked at. */
module PathFlow = Injection<RemotePaths>;
