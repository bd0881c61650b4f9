/**
 * @name Short cryptographic key
 * @description A key is generated that is short enough to be broken.
 * @kind problem
 * @id java/short-key
 * @problem.severity warning
 * @security-severity 7.5
 * @precision high
 * @tags security external/cwe/cwe-326
 * @suite default
 */

import java
import java.security.Algorithms

/** Gets the least number of bits that a key for `algorithm` should have. */
int leastSize(string algorithm) {
  algorithm = ["RSA", "RSASSA-PSS", "DSA", "DH", "DIFFIEHELLMAN"] and result = 2048
  or
  algorithm = ["EC", "ECDH", "ECDSA"] and result = 224
  or
  algorithm = ["AES", "HMACSHA1", "HMACSHA256", "HMACSHA384", "HMACSHA512"] and result = 128
}

from Expr size, string algorithm, int bits
where
  bits = min(int asked | requestsKeySize(size, algorithm, asked) and asked > 0) and
  bits < leastSize(algorithm)
select size,
  "This " + algorithm + " key has " + bits + " bits, but needs " + leastSize(algorithm) + "."
