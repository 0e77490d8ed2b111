//go:build !unix

package load

import (
	"io/fs"
	"os"
)

func keepOwner(*os.File, fs.FileInfo) {}
