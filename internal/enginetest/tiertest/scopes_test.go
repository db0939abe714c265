package tiertest

// conditions is the set of what holds at a place in a program.
type conditions uint32

const (
	forStock conditions = 1 << iota // stock goja runs the program too
	forNode                         // Node.js does
	forForkAlone
	isStrict
	mayCallF0
	mayCallF1
	mayCapture
	mayReturn
	hasArguments
	inMethod
	inGenerator
	inAsync
	inHook
	inTurn // of a hot loop
	inLoop // a short one
	inLabelled
	isHot
	changesInstance
	inOperand
	inDeepOperand
	inBlock
	inDeepBlock
)

var conditionsByName = map[string]conditions{
	"stock": forStock, "node": forNode, "fork": forForkAlone,
	"strict": isStrict, "f0": mayCallF0, "f1": mayCallF1, "closures": mayCapture,
	"returns": mayReturn, "arguments": hasArguments, "method": inMethod, "generator": inGenerator, "async": inAsync,
	"hook": inHook, "turn": inTurn, "loop": inLoop, "labelled": inLabelled, "hot": isHot, "instance": changesInstance,
	"deep": inDeepOperand, "deepBlock": inDeepBlock,
}

// A scope gives the conditions inside a construct from those around it.
type scope func(conditions) conditions

const (
	endsAtArrow    = mayReturn | inGenerator | inAsync | inTurn | inLoop | inLabelled | changesInstance
	endsAtFunction = endsAtArrow | hasArguments | inMethod | mayCapture
	ofFunction     = isHot | mayReturn | hasArguments
)

var scopes = map[string]scope{
	"strict":   with(isStrict, 0),
	"f0":       with(mayCallF0, 0),
	"f1":       with(mayCallF1, 0),
	"light":    with(0, mayCallF1),
	"closures": with(mayCapture, 0),
	"instance": with(changesInstance, 0),

	"turn":     with(isHot|inTurn, 0),
	"loop":     with(inLoop, mayCallF0|mayCallF1),
	"labelled": with(inLabelled, 0),

	"arrow":          with(isHot|mayReturn, endsAtArrow),
	"parameter":      with(inOperand, endsAtFunction),
	"function":       with(ofFunction, endsAtFunction),
	"method":         with(ofFunction|inMethod|isStrict, endsAtFunction),
	"generator":      with(ofFunction|inGenerator, endsAtFunction),
	"async":          with(ofFunction|inAsync, endsAtFunction),
	"asyncGenerator": with(ofFunction|inGenerator|inAsync, endsAtFunction),
	"hook":           with(isHot|inHook|inOperand|inDeepBlock, endsAtFunction|mayCallF0|mayCallF1),

	"nested": deeper(inOperand, inDeepOperand),
	"inner":  deeper(inBlock, inDeepBlock),
}

func with(added, removed conditions) scope {
	return func(c conditions) conditions { return c&^removed | added }
}

func deeper(first, second conditions) scope {
	return func(c conditions) conditions {
		if c&first != 0 {
			return c | second
		}
		return c | first
	}
}
