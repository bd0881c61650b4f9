import Probes

predicate answer = Answers<PointsTo::Insensitive>::answer/1;

query predicate wrong(Probe probe, string worked, string found) {
  not probe.comparesPolicies() and
  worked = probe.getWorkedAnswer() and
  found = answer(probe) and
  found != worked
}

query int right(string program) {
  result =
    strictcount(Probe probe |
      program = probe.getFile().getStem() and answer(probe) = probe.getWorkedAnswer()
    )
}
