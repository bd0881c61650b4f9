import Words
private import util.Secret

int answer() { result = secret() + 1 }

int shadowed() { result = 1 }

module Extra {
  int extra() { result = 5 }
}

query string exported() { result = word() }
