/**
 * @name Weak cipher
 * @description Data is encrypted with a broken algorithm, or in ECB mode.
 * @kind problem
 * @id java/weak-cipher
 * @problem.severity warning
 * @security-severity 7.5
 * @precision high
 * @tags security external/cwe/cwe-327
 * @suite default
 */

import java
import java.security.Algorithms

from Expr use, string kind, string name, string flaw
where
  name = requestedAlgorithm(use, kind) and
  (
    kind = ["cipher-name", "key-algorithm-name"] and
    name.regexpMatch("(?i)(PBEWith.*And)?(DES|DESede|TripleDES|3DES|RC[245]|" +
        "ARCFOUR|Blowfish)([/_].*|Wrap)?") and
    flaw = "is too weak to keep data secret"
    or
    kind = "cipher-name" and
    name.regexpMatch("(?i)(AES(_\\d+)?|Camellia|SM4)(/ECB/.*)?") and
    flaw = "uses ECB mode, which shows where the data repeats"
  )
select use, "The cipher " + name + " " + flaw + "."
