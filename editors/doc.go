// Package editors has no code of its own. Its tests generate, from the Go tables, every file
// of the editor packages that lists keywords, comment marks, dialects or languages, and fail
// when one is stale. To write them again:
//
//	go test ./editors -update
package editors
