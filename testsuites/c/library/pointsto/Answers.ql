import c
import c.pointsto.PointsTo

class Probe extends FunctionCall {
  Probe() { this.getTarget().hasName(["see", "same"]) }

  string getWorkedAnswer() { result = this.getArgument(this.getNumberOfArguments() - 1).getValue() }
}

module Answers<PointsTo::PolicySig Policy> {
  private module May = PointsTo::Analysis<Policy>;

  string answer(Probe probe) {
    exists(Expr a, Expr b | a = probe.getArgument(0) and b = probe.getArgument(1) |
      if probe.getTarget().hasName("see")
      then result = concat(PointsTo::Site site | May::pointsTo(a, site) | site.toString(), " ")
      else
        if PointsTo::mustAlias(a, b)
        then result = "must"
        else
          if May::mayAlias(a, b)
          then result = "may"
          else result = "no"
    )
  }
}

string answer(Probe probe, string policy) {
  policy = "insensitive" and result = Answers<PointsTo::Insensitive>::answer(probe) or
  policy = "2-call+heap" and result = Answers<PointsTo::TwoCallHeap>::answer(probe) or
  policy = "2-object+heap" and result = Answers<PointsTo::TwoObjectHeap>::answer(probe) or
  policy = "cpa" and result = Answers<PointsTo::Cpa>::answer(probe)
}

query predicate wrong(int line, string policy, string found) {
  exists(Probe probe | line = probe.getLocation().getStartLine() |
    found = answer(probe, policy) and found != probe.getWorkedAnswer()
  )
}

query int right(string policy) {
  result = strictcount(Probe probe | answer(probe, policy) = probe.getWorkedAnswer())
}
