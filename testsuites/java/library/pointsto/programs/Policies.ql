import Probes

string answer(Probe probe, string policy) {
  policy = "insensitive" and result = Answers<PointsTo::Insensitive>::answer(probe) or
  policy = "1-call" and result = Answers<PointsTo::OneCall>::answer(probe) or
  policy = "1-call+heap" and result = Answers<PointsTo::OneCallHeap>::answer(probe) or
  policy = "2-call+heap" and result = Answers<PointsTo::TwoCallHeap>::answer(probe) or
  policy = "2-object+heap" and result = Answers<PointsTo::TwoObjectHeap>::answer(probe) or
  policy = "2-type+heap" and result = Answers<PointsTo::TwoTypeHeap>::answer(probe) or
  policy = "cpa" and result = Answers<PointsTo::Cpa>::answer(probe)
}

query predicate wrong(Probe probe, string policy, string found) {
  found = answer(probe, policy) and
  if not probe.comparesPolicies()
  then found != probe.getWorkedAnswer()
  else
    if policy = probe.getWorkedAnswer().splitAt(" ")
    then found != "a"
    else found != "a b"
}

/** Gets the line of the first case that tells two policies apart. All 21 pairs have one. */
query int differ(string one, string other) {
  one < other and
  result =
    min(Probe probe |
      probe.comparesPolicies() and answer(probe, one) != answer(probe, other)
    |
      probe.getLocation().getStartLine()
    )
}
