"""The local page of `rbm serve`. It writes specs, and calls the code behind `init`, `check`, `plan` and `diff`."""
