module sobek-example

go 1.26.0
