int secret() { result = 41 }
