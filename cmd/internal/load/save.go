package load

import (
	"errors"
	"os"
	"path/filepath"
)

// Save replaces the content of an existing file, all at once: whatever happens,
// the file is either as it was or as it should be. It follows symbolic links,
// keeps the file's mode, and refuses a file that is read-only.
func Save(path string, data []byte) error {
	if err := replace(path, data); err != nil {
		return cannotWrite.With(path, Cause(err))
	}
	return nil
}

// Write is Save for a file that may be new, or a device.
func Write(path string, data []byte) error {
	if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() {
		return Save(path, data)
	}
	err := os.WriteFile(path, data, 0o666)
	if errors.Is(err, os.ErrNotExist) {
		err = noFolder
	}
	if err != nil {
		return cannotCreate.With(path, Cause(err))
	}
	return nil
}

func replace(path string, data []byte) error {
	target, err := filepath.EvalSymlinks(path)
	if err != nil {
		return err
	}
	info, err := os.Stat(target)
	if err != nil {
		return err
	}
	if !info.Mode().IsRegular() || info.Mode().Perm()&0o222 == 0 {
		return os.ErrPermission
	}
	temp, err := os.CreateTemp(filepath.Dir(target), ".ipe-*.tmp")
	if err != nil {
		return err
	}
	keepOwner(temp, info)
	_, err = temp.Write(data)
	err = errors.Join(err, temp.Chmod(info.Mode()), temp.Sync(), temp.Close())
	if err == nil {
		err = os.Rename(temp.Name(), target)
	}
	if err != nil {
		_ = os.Remove(temp.Name()) // the first error is the one to report
	}
	return err
}
