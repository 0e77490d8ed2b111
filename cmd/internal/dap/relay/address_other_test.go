//go:build !windows

package relay

import (
	"os"
	"path/filepath"
	"testing"
)

func TestTheSocketHasAPrivateFolderWhileItIsOpen(t *testing.T) {
	link, err := Listen()
	if err != nil {
		t.Fatal(err)
	}
	folder := filepath.Dir(link.Address)
	if info, err := os.Stat(folder); err != nil || info.Mode().Perm() != 0o700 {
		t.Errorf("the folder is not private: %v, %v", info, err)
	}
	link.Close()
	if _, err := os.Stat(folder); !os.IsNotExist(err) {
		t.Errorf("the folder is still there: %v", err)
	}
}
