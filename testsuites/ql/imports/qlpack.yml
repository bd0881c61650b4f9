name: imports-test
