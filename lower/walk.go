package lower

import (
	"reflect"
	"sync"

	"github.com/dop251/goja/ast"
	"github.com/dop251/goja/token"
)

// function is what the walk knows of the innermost function.
type function struct {
	isAsync        bool
	yields, awaits int // so far
}

// walk lowers the children of a node before the node, so a class is wrapped by the time that its parent names it.
func (l *lowering) walk(node ast.Node) {
	if l.function == nil {
		l.function = &function{isAsync: true}
	}
	outer, before := l.function, *l.function
	switch node := node.(type) {
	case *ast.FunctionLiteral:
		l.function = &function{isAsync: node.Async}
	case *ast.ArrowFunctionLiteral:
		l.function = &function{isAsync: node.Async}
	}
	eachChild(node, l.walk)
	l.function = outer

	switch node := node.(type) {
	case *ast.YieldExpression:
		outer.yields++
	case *ast.AwaitExpression:
		outer.awaits++
	case *ast.ClassLiteral:
		l.lowerClass(node, suspensionOf(before, *outer))
	case *ast.ClassDeclaration:
		if w := l.wrapped[node.Class]; w != nil {
			w.isDeclaration = true
		}
	case *ast.ExportDeclaration:
		l.lowerExport(node)
	case *ast.PropertyAccessorGroup:
		l.lowerPropertyGroup(node)
	case *ast.PropertyKeyed:
		l.nameByProperty(node)
	case *ast.PropertyShort:
		l.nameByTarget(node.Initializer, &node.Name)
	case *ast.Binding:
		l.nameByTarget(node.Initializer, node.Target)
	case *ast.AssignExpression:
		switch node.Operator {
		case token.ASSIGN, token.LOGICAL_AND, token.LOGICAL_OR, token.COALESCE:
			if !node.ParenthesizedLeft {
				l.nameByTarget(node.Right, node.Left)
			}
		}
	}
}

// eachChild finds the children by reflection, so that a new kind of node cannot be missed.
func eachChild(node ast.Node, visit func(ast.Node)) {
	eachInFields(reflect.ValueOf(node).Elem(), visit)
}

func eachInFields(parent reflect.Value, visit func(ast.Node)) {
	for _, i := range childFields(parent.Type()) {
		eachIn(parent.Field(i), visit)
	}
}

func eachIn(v reflect.Value, visit func(ast.Node)) {
	switch v.Kind() {
	case reflect.Slice:
		for i := range v.Len() {
			eachIn(v.Index(i), visit)
		}
	case reflect.Struct:
		eachIn(v.Addr(), visit)
	case reflect.Interface:
		eachIn(v.Elem(), visit)
	case reflect.Pointer:
		if v.IsNil() {
			return
		}
		if node, ok := reflect.TypeAssert[ast.Node](v); ok {
			visit(node)
		} else {
			eachInFields(v.Elem(), visit)
		}
	}
}

var knownChildFields sync.Map // of []int, by the type

// childFields leaves out a DeclarationList, which repeats nodes of the body.
func childFields(parent reflect.Type) (fields []int) {
	if known, ok := knownChildFields.Load(parent); ok {
		return known.([]int)
	}
	for field := range parent.Fields() {
		typ := field.Type
		for typ.Kind() == reflect.Slice || typ.Kind() == reflect.Pointer {
			typ = typ.Elem()
		}
		isTree := typ.PkgPath() == reflect.TypeFor[ast.Node]().PkgPath() && (typ.Kind() == reflect.Struct || typ.Kind() == reflect.Interface)
		if isTree && field.Name != "DeclarationList" {
			fields = append(fields, field.Index[0])
		}
	}
	knownChildFields.Store(parent, fields)
	return fields
}
