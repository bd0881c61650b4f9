predicate road(string a, string b, int length) {
  a = "ash" and (b = "birch" and length = 7 or b = "cedar" and length = 2)
  or
  a = "cedar" and b = "birch" and length = 3
  or
  a = "birch" and (b = "ash" and length = 1 or b = "elm" and length = 4)
}

// Without the annotation, the cycle would make this infinite.
lattice[min]
query int distance(string town) {
  town = "ash" and result = 0
  or
  exists(string via, int length | road(via, town, length) | result = distance(via) + length)
}

lattice[max]
query string lastNeighbour(string town) { road(town, result, _) }

bindingset[a, b]
int union(int a, int b) { result = a.bitOr(b) }

// The lengths of all roads on the way to a town, as a bit set.
lattice[union]
query int lengthsSeen(string town) {
  exists(string via, int length | road(via, town, length) |
    result = 1.bitShiftLeft(length) or result = lengthsSeen(via)
  )
}
