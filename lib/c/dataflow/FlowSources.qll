/** Where untrusted data enters a C program. */

import c
import DataFlow
private import Models

private predicate isInput(DataFlow::Node node, string kind) {
  sourceNode(node, kind)
  or
  exists(Function main | main.hasName(["main", "wmain"]) |
    node.asParameter() = main.getParameter(1) and kind = "argument"
    or
    node.asParameter() = main.getParameter(2) and kind = "environment"
  )
  or
  exists(GlobalVariable variable | node.asExpr() = variable.getAnAccess() |
    variable.hasName("optarg") and kind = "argument"
    or
    variable.hasName("environ") and kind = "environment"
  )
}

/** Untrusted input: the command line, the environment, standard input, a file or a socket. */
class FlowSource extends DataFlow::Node {
  FlowSource() { isInput(this, _) }

  /** Gets a phrase for where the data comes from. */
  string getSourceType() {
    exists(string kind | isInput(this, kind) |
      kind = "argument" and result = "a command-line argument"
      or
      kind = "environment" and result = "the environment"
      or
      kind = "remote" and result = "data from the network"
      or
      not kind = ["argument", "environment", "remote"] and result = "input that is read"
    )
  }
}

/** Input from the network. */
class RemoteFlowSource extends FlowSource {
  RemoteFlowSource() { isInput(this, "remote") }
}

/** Input that is not known to come from the network. */
class LocalFlowSource extends FlowSource {
  LocalFlowSource() { not isInput(this, "remote") }
}
