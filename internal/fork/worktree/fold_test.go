package worktree

import (
	"context"
	"strings"
	"testing"
)

func foldInto(topic string) func(*Project, context.Context) error {
	return func(p *Project, ctx context.Context) error { return p.Fold(ctx, topic) }
}

func TestFoldFindsTheOwnerOfEachLine(t *testing.T) {
	c := newToy(t, toyList)
	c.commitEdit("1-fixes/first", "b\n", "B\n")
	c.commitEdit("1-fixes/second", "c\n", "C\n") // a neighbour, at which git would report a conflict
	c.commitEdit("2-language/syntax", "r\n", "R\n")
	c.write("goja/list", strings.NewReplacer("B\n", "BB\n", "R\n", "").Replace(c.git("show", "HEAD:list")+"\n"))
	c.do(foldInto(""), "")
	c.checkText(c.git("show", "HEAD~2:list")+"\n", strings.Replace(toyList, "b\n", "BB\n", 1))
	c.checkText(c.git("show", "HEAD:list")+"\n", strings.NewReplacer("b\nc\n", "BB\nC\n", "r\n", "").Replace(toyList))
	c.checkText(c.git("status", "--short"), "")
}

func TestFoldNeedsAPatchForWhatNoneOwns(t *testing.T) {
	c := newToy(t, toyList)
	c.exportThreeParts()
	c.write("goja/new", "text\n")
	c.do(foldInto(""), "no patch owns the change at goja/new:1")
	c.do(foldInto("third"), `there is no patch "third"`)
	c.do(foldInto("second"), "")
	c.checkText(c.git("log", "--format=%s", "--", "new"), "Changed second")
	c.do((*Project).Export, "")
}
