// What any rule with a visitor costs under oxlint.
export default { meta: { name: 'empty' }, rules: { visit: { create: () => ({ Program() {} }) } } };
