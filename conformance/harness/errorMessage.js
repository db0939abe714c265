// Not part of test262, which leaves messages to the implementation. Some rulings say what they must name.
function assertTypeErrorMentions(parts, action) {
  let message;
  assert.throws(TypeError, () => {
    try {
      action();
    } catch (error) {
      message = error.message;
      throw error;
    }
  }, String(action));
  for (const part of parts) assert(message.includes(part), `"${message}" mentions "${part}"`);
  return message;
}
