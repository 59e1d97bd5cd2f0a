"""What `rbm init` writes: a first spec for a file of data, and ready profiles."""
