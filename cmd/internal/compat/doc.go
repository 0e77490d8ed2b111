// Package compat tests that what each release offered is still offered. Additions pass; a loss or a change fails.
//
// Each folder of testdata/released is the record of one release:
//
//	*.txt     lists of its Go names, its diagnostic codes and what its editor plugins declare, one fact a line
//	*.txtar   scripts that use it: its commands, its two protocols, and programs with their input and output
//
// To record a release, in a checkout of it:
//
//  1. Run "go test ./cmd/internal/compat -run TestRecord -record NAME". It writes the lists to a new folder.
//  2. Add scripts there for what is new in it. The older folders go on guarding the rest.
//
// A record is never rewritten. Edit a line of one only if it holds a wrong result that has been corrected.
package compat
