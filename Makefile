SERIES := GOWORK=off go run ./internal/cmd/series
.PHONY: goja patches
goja:
	@$(SERIES) sync
patches:
	@$(SERIES) export
