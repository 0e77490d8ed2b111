package diag

// LooksLikeScheme is the only fault of a Scheme text whose name would have it read as IPE.
var LooksLikeScheme = message("E006", Error,
	"Este archivo parece de Scheme, no de IPE. Si es una gramática de SLLGEN, cámbiale la extensión a «.sll» o usa «--as sllgen».",
	"This file looks like Scheme, not IPE. If it is an SLLGEN grammar, change its extension to `.sll` or use `--as sllgen`.")
